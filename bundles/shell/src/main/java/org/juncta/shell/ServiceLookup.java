package org.juncta.shell;

import java.util.List;
import java.util.Objects;
import org.juncta.api.BadInputException;
import org.juncta.api.study.Study;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Looks services up for each command, so that the shell outlives any swap beneath it. */
record ServiceLookup(BundleContext context) {
  Study study() {
    return get(Study.class, "org.juncta.study, or one that it needs (scr:list shows which),");
  }

  <T> List<T> all(Class<T> type) {
    try {
      return context.getServiceReferences(type, null).stream()
          .map(context::getService)
          .filter(Objects::nonNull)
          .toList();
    } catch (InvalidSyntaxException withoutAFilter) {
      throw new IllegalStateException(withoutAFilter);
    }
  }

  /** The framework releases the service when it goes, or when this bundle stops. */
  <T> T get(Class<T> type, String bundle) {
    ServiceReference<T> reference = context.getServiceReference(type);
    T service = reference == null ? null : context.getService(reference);
    if (service == null) {
      throw new BadInputException(
          "there is no %s service: the bundle %s is not active"
              .formatted(type.getSimpleName(), bundle));
    }
    return service;
  }
}
