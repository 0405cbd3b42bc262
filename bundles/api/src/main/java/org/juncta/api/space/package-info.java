/**
 * Finite element spaces on the skeleton. A vector of traces holds m = E × n on every domain's
 * boundary in turn, then j = n × H likewise.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.juncta.api.space;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
