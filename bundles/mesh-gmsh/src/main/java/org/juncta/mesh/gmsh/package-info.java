/** Importers for the files that Gmsh must mesh first. */
@NullMarked
package org.juncta.mesh.gmsh;

import org.jspecify.annotations.NullMarked;
