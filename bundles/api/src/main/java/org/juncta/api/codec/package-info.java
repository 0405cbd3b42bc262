/** Values as bytes, for stored work and for messages between machines. Provisional. */
@Export
@Version("0.1.0")
@NullMarked
package org.juncta.api.codec;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
