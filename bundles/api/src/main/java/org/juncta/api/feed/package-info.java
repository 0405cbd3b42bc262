/** Where a circuit meets a conductor. Provisional. */
@Export
@Version("0.1.0")
@NullMarked
package org.juncta.api.feed;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
