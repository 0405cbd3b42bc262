/** What every step shares: names, failures and progress. */
@Export
@Version("1.1.0")
@NullMarked
package org.juncta.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
