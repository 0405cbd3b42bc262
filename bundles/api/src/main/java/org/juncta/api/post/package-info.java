/** Solutions, and the outputs made from them. */
@Export
@Version("1.1.0")
@NullMarked
package org.juncta.api.post;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
