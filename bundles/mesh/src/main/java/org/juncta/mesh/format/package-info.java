/** The importers of mesh files. */
@NullMarked
package org.juncta.mesh.format;

import org.jspecify.annotations.NullMarked;
