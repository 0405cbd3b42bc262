/** The one definition of the shape functions and of the surface under them. Provisional. */
@Export
@Version("0.1.0")
@NullMarked
package org.juncta.api.element;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
