/** Repairs files of facets, and meshes their shapes anew. */
@NullMarked
package org.juncta.mesh.shape;

import org.jspecify.annotations.NullMarked;
