/** Cross sections, absorption, decay rates and forces. */
@NullMarked
package org.juncta.post.power;

import org.jspecify.annotations.NullMarked;
