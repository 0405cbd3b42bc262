/** From raw meshes to a skeleton: repairs, checks, and the search for domains. */
@NullMarked
package org.juncta.mesh;

import org.jspecify.annotations.NullMarked;
