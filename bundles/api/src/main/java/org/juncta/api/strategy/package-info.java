/** The solves that outputs declare, and the strategies that run them. Provisional. */
@Export
@Version("0.1.0")
@NullMarked
package org.juncta.api.strategy;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
