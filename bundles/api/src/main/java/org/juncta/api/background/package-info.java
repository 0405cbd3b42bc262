/** What surrounds the bodies, and carries their currents' fields. Provisional. */
@Export
@Version("0.1.0")
@NullMarked
package org.juncta.api.background;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
