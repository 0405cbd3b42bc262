/** Formulations, their regularisers, and the solvers of the systems they make. */
@Export
@Version("1.1.0")
@NullMarked
package org.juncta.api.formulation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
