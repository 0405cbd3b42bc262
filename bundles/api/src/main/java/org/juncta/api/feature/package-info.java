/** What a scene may have that a provider must know of. Provisional. */
@Export
@Version("0.1.0")
@NullMarked
package org.juncta.api.feature;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
