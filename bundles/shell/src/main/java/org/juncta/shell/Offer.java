package org.juncta.shell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.juncta.api.Provider;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.Solver;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.post.Output;
import org.juncta.api.source.Source;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * A provider that is registered now.
 *
 * @param pid its name in Configuration Admin
 */
record Offer(String kind, String name, Bundle bundle, int ranking, String pid) {
  private static final List<Map.Entry<String, Class<? extends Provider>>> KINDS =
      List.of(
          Map.entry("formulation", Formulation.class),
          Map.entry("regulariser", Regulariser.class),
          Map.entry("solver", Solver.class),
          Map.entry("importer", MeshImporter.class),
          Map.entry("source", Source.class),
          Map.entry("material", MaterialModel.class),
          Map.entry("output", Output.class));

  static List<String> kinds() {
    return KINDS.stream().map(Map.Entry::getKey).toList();
  }

  /** By kind, then by name, then with the one that serves first. */
  static List<Offer> all(BundleContext context) throws InvalidSyntaxException {
    List<Offer> all = new ArrayList<>();
    for (Map.Entry<String, Class<? extends Provider>> kind : KINDS) {
      List<Offer> offers = new ArrayList<>();
      List<ServiceReference<? extends Provider>> references =
          new ArrayList<>(context.getServiceReferences(kind.getValue(), null));
      references.sort(Collections.reverseOrder());
      for (ServiceReference<? extends Provider> reference : references) {
        Bundle bundle = reference.getBundle();
        Provider provider = context.getService(reference);
        if (bundle != null && provider != null) {
          int ranking =
              reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
          String pid = Objects.toString(reference.getProperty("component.name"), "");
          offers.add(new Offer(kind.getKey(), provider.name(), bundle, ranking, pid));
        }
        context.ungetService(reference);
      }
      offers.sort(Comparator.comparing(Offer::name));
      all.addAll(offers);
    }
    return all;
  }
}
