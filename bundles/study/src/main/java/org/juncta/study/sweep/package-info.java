/** What a strategy is handed, and the strategy that solves every frequency. */
@NullMarked
package org.juncta.study.sweep;

import org.jspecify.annotations.NullMarked;
