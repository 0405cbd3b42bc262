/** The fields that a solution's currents radiate, far and near. */
@NullMarked
package org.juncta.post.field;

import org.jspecify.annotations.NullMarked;
