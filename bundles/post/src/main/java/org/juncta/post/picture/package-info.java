/** Meshes with values on them, for viewers. */
@NullMarked
package org.juncta.post.picture;

import org.jspecify.annotations.NullMarked;
