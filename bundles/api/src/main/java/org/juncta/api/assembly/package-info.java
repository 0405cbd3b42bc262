/** The boundary integral operators: their entries, their storage, and the problem they make. */
@Export
@Version("1.1.0")
@NullMarked
package org.juncta.api.assembly;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
