/** Stores and caches operators, and composes each domain's block from them. */
@NullMarked
package org.juncta.assembly;

import org.jspecify.annotations.NullMarked;
