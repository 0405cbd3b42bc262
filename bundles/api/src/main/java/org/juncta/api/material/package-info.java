/** The material models that case files can name. */
@Export
@Version("1.1.0")
@NullMarked
package org.juncta.api.material;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
