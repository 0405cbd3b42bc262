package org.juncta.api.study;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Runs that may lie on disk, and are then read each time that they are asked for. The list never
 * changes, so a {@link Result} takes it without a copy.
 */
@ProviderType
public abstract class StoredRuns extends AbstractList<Run> implements RandomAccess {
  protected StoredRuns() {}
}
