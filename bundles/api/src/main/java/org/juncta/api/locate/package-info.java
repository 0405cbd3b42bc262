/** Where points and rays lie among triangles. Provisional. */
@Export
@Version("0.1.0")
@NullMarked
package org.juncta.api.locate;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
