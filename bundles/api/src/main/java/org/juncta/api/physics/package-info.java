/** Media and fields. The time factor is exp(+iωt), and H is scaled by the vacuum impedance. */
@Export
@Version("1.1.0")
@NullMarked
package org.juncta.api.physics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
