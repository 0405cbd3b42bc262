/** Look-ups by value and by place that stay fast on large meshes. */
@NullMarked
package org.juncta.mesh.index;

import org.jspecify.annotations.NullMarked;
