/** Whether a case is solved here or on workers, and a worker's part in a sweep. */
@NullMarked
package org.juncta.study.workers;

import org.jspecify.annotations.NullMarked;
