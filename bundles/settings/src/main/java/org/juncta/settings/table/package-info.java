/** Readers and writers of tables and arrays. Provisional: it may change in any release. */
@Export
@Version("0.1.0")
@NullMarked
package org.juncta.settings.table;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
