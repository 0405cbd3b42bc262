/** Starts Felix with the bundles of an installation, for the command line or for a host program. */
@NullMarked
package org.juncta.launcher;

import org.jspecify.annotations.NullMarked;
