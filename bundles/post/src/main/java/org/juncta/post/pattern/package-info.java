/** Scattering against direction. */
@NullMarked
package org.juncta.post.pattern;

import org.jspecify.annotations.NullMarked;
