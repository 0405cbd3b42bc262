/** The sources that come with Juncta. */
@NullMarked
package org.juncta.source;

import org.jspecify.annotations.NullMarked;
