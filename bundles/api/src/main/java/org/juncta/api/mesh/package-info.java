/** From a geometry file to a checked skeleton with named domains. */
@Export
@Version("1.1.0")
@NullMarked
package org.juncta.api.mesh;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
