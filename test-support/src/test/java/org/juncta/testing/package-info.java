/** Meshes, dense matrices and a reference integrator for the unit tests of several bundles. */
@NullMarked
package org.juncta.testing;

import org.jspecify.annotations.NullMarked;
