package org.juncta.study.services;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.juncta.api.study.Workers;

/** What the runtime has on offer at this moment. */
public interface Registry {
  /** The services of a type, the highest ranked first. */
  <T> List<T> ranked(Class<T> type);

  /** The installed bundles that declare a service of this type, and are not running. */
  List<IdleBundle> idleBundles(Class<?> type);

  Preferences preferences();

  /** Those that do the solves, if any. */
  default @Nullable Workers workers() {
    return null;
  }

  record IdleBundle(String name, long id) {}

  /**
   * What serves where a case does not choose. An empty one leaves the choice to service ranking.
   *
   * @param formulations those that {@code auto} tries, in order
   */
  record Preferences(List<String> formulations, String regulariser, String solver) {}
}
