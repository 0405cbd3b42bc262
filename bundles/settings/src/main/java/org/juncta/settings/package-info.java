/** YAML, numbers, units and names, read as people write them. */
@Export
@Version("1.1.0")
@NullMarked
package org.juncta.settings;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
