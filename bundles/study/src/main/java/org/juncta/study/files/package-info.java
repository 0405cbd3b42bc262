/** The output folder, summary.json and the solution file. */
@NullMarked
package org.juncta.study.files;

import org.jspecify.annotations.NullMarked;
