/** Estimates each run's error, and refines until a case has the accuracy that it asks for. */
@NullMarked
package org.juncta.study.accuracy;

import org.jspecify.annotations.NullMarked;
