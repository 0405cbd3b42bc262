package org.juncta.api;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** For code that calls providers: names the bundle of a plug-in that fails. */
public final class Plugins {
  private static final int DEEPEST_CAUSE = 20;

  private Plugins() {}

  /**
   * A provider that throws a {@link PluginException} in place of returning null. It has the API's
   * interfaces alone. Juncta's own providers, and other services, come back as they are.
   */
  public static <T> T guarded(Class<T> type, T service) {
    return service instanceof Provider
        ? PluginBundles.of(service)
            .map(bundle -> type.cast(NullGuard.around(service, bundle)))
            .orElse(service)
        : service;
  }

  /**
   * What to throw in place of a failure that a plug-in raised, or that came from beneath one.
   *
   * @param catcher a class of the running bundle that has caught it
   */
  public static Optional<PluginException> blame(Throwable failure, Class<?> catcher) {
    if (isExplained(failure)) {
      return Optional.empty();
    }
    return causes(failure).stream()
        .flatMap(cause -> PluginBundles.inTrace(cause, catcher).stream())
        .findFirst()
        .map(bundle -> new PluginException(failed(bundle, failure.toString()), failure));
  }

  /**
   * The same for a failure that shows no plug-in, as when one has handed over a broken result.
   *
   * @param used the services of the work that failed
   */
  public static Optional<PluginException> suspect(Throwable failure, Collection<?> used) {
    String bundles =
        used.stream()
            .flatMap(service -> PluginBundles.of(NullGuard.bare(service)).stream())
            .distinct()
            .sorted()
            .collect(Collectors.joining(" or "));
    return isExplained(failure) || bundles.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new PluginException(
                "the run failed, probably on what the plug-in " + bundles + " gave it: " + failure,
                failure));
  }

  static String failed(String bundle, String reason) {
    return "the plug-in " + bundle + " failed: " + reason;
  }

  private static boolean isExplained(Throwable failure) {
    return causes(failure).stream()
        .anyMatch(
            cause ->
                cause instanceof BadInputException
                    || cause instanceof LimitException
                    || cause instanceof NotConvergedException
                    || cause instanceof PluginException
                    || cause instanceof CancellationException
                    || cause instanceof OutOfMemoryError);
  }

  private static List<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
        .limit(DEEPEST_CAUSE)
        .toList();
  }
}
