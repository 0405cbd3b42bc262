/** The providers that a run finds, and the errors for those that it does not. */
@NullMarked
package org.juncta.study.services;

import org.jspecify.annotations.NullMarked;
