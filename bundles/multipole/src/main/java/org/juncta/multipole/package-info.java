/** A multilevel fast multipole method. docs/large-models.md explains it. */
@NullMarked
package org.juncta.multipole;

import org.jspecify.annotations.NullMarked;
