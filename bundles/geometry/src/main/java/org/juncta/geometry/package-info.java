/** Triangle meshes, their topology, quadrature and spatial search. */
@Export
@Version("1.1.0")
@NullMarked
package org.juncta.geometry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
