/** From the rest of a case to a checked plan, its description, and the account of its run. */
@NullMarked
package org.juncta.study.plan;

import org.jspecify.annotations.NullMarked;
