/** Input impedance and gain. */
@NullMarked
package org.juncta.post.antenna;

import org.jspecify.annotations.NullMarked;
