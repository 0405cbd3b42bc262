/** Complex vectors, sparse matrices and operator composition. Knows no electromagnetics. */
@Export
@Version("1.1.0")
@NullMarked
package org.juncta.algebra;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
