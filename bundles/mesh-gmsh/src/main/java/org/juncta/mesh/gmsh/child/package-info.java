/** The program of the child JVM, which has only the JDK, JNA and the classes of this package. */
@NullMarked
package org.juncta.mesh.gmsh.child;

import org.jspecify.annotations.NullMarked;
