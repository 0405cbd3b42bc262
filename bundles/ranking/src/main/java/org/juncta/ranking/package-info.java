/** Makes the service ranking of every provider a described configuration. */
@NullMarked
package org.juncta.ranking;

import org.jspecify.annotations.NullMarked;
