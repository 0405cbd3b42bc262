/** The worker, and the coordinator's ways to give it frequencies and blocks of operators. */
@NullMarked
package org.juncta.cluster;

import org.jspecify.annotations.NullMarked;
