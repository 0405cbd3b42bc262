/** A multilevel fast multipole method. docs/method-fast.md explains it. */
@NullMarked
package org.juncta.multipole;

import org.jspecify.annotations.NullMarked;
