/**
 * H²-matrices with nested interpolative bases. A cluster's far interactions, of T and K alike, are
 * all reproduced by a few of its own functions, its <em>pivots</em>; distant clusters couple
 * through the exact entries between their pivots.
 */
@NullMarked
package org.juncta.compression;

import org.jspecify.annotations.NullMarked;
