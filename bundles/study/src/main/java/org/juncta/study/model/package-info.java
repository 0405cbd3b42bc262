/** From the geometry, materials and frequencies of a case to its scenes. */
@NullMarked
package org.juncta.study.model;

import org.jspecify.annotations.NullMarked;
