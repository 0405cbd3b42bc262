/** Cases, and the pipeline that checks and solves them. */
@Export
@Version("1.1.0")
@NullMarked
package org.juncta.api.study;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
