/** Makes a mesh suit the interfaces and the grounds. */
@NullMarked
package org.juncta.layers.fit;

import org.jspecify.annotations.NullMarked;
