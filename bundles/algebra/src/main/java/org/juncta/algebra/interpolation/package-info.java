/** Polynomial interpolation. Provisional. */
@Export
@Version("0.1.0")
@NullMarked
package org.juncta.algebra.interpolation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
