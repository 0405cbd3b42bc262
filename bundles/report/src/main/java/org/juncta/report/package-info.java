/** A self-contained web page on a solved case. */
@NullMarked
package org.juncta.report;

import org.jspecify.annotations.NullMarked;
