/** Skeletons whose triangles are pieces of another's. Provisional. */
@Export
@Version("0.1.0")
@NullMarked
package org.juncta.api.refine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
