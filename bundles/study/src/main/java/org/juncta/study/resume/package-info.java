/** Finished and unfinished work, as it is stored for a resume or sent by a worker. */
@NullMarked
package org.juncta.study.resume;

import org.jspecify.annotations.NullMarked;
