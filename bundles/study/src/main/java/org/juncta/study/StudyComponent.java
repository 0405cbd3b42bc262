package org.juncta.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.juncta.algebra.DenseKernels;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.background.Layering;
import org.juncta.api.background.Repeating;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.Solver;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.mesh.SkeletonLoader;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Preview;
import org.juncta.api.post.SurfaceCurrents;
import org.juncta.api.source.Source;
import org.juncta.api.strategy.Strategy;
import org.juncta.api.study.Errand;
import org.juncta.api.study.Study;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;

/** The study inside OSGi. Every reference is dynamic, so its skeletons outlive any provider. */
@Defaults
@Component(
    service = {Study.class, Errand.Taker.class},
    immediate = true,
    configurationPid = Defaults.PID)
public final class StudyComponent extends Pipeline {
  // Declarative Services keeps each list in rising order of rank.
  @Reference private volatile List<SkeletonLoader> loaders = List.of();
  @Reference private volatile List<Assembler> assemblers = List.of();
  @Reference private volatile List<Layering> layerings = List.of();
  @Reference private volatile List<Repeating> lattices = List.of();
  @Reference private volatile List<Formulation> formulations = List.of();
  @Reference private volatile List<Regulariser> regularisers = List.of();
  @Reference private volatile List<Solver> solvers = List.of();
  @Reference private volatile List<Source> sources = List.of();
  @Reference private volatile List<MaterialModel> materials = List.of();
  @Reference private volatile List<Output> outputs = List.of();
  @Reference private volatile List<Strategy> strategies = List.of();
  @Reference private volatile List<NearFields> nearFields = List.of();
  @Reference private volatile List<SurfaceCurrents> surfaceCurrents = List.of();
  @Reference private volatile List<Preview> previews = List.of();
  @Reference private volatile List<DenseKernels> kernels = List.of();

  private final BundleContext context;
  private volatile Map<String, ?> configuration;

  @Activate
  public StudyComponent(BundleContext context, Map<String, ?> configuration) {
    this.context = context;
    this.configuration = configuration;
  }

  @Modified
  void configure(Map<String, ?> changed) {
    configuration = changed;
  }

  @Override
  public Preferences preferences() {
    List<String> order = new ArrayList<>(List.of(setting("formulations").split("[,\\s]+")));
    order.remove("");
    return new Preferences(order, setting("regulariser"), setting("solver"));
  }

  private String setting(String key) {
    Object value = configuration.get(key);
    return value instanceof String[] several
        ? String.join(",", several)
        : Objects.toString(value, "").strip();
  }

  @Override
  public <T> List<T> ranked(Class<T> type) {
    Map<Class<?>, List<?>> byType =
        Map.ofEntries(
            Map.entry(SkeletonLoader.class, loaders),
            Map.entry(Assembler.class, assemblers),
            Map.entry(Layering.class, layerings),
            Map.entry(Repeating.class, lattices),
            Map.entry(Formulation.class, formulations),
            Map.entry(Regulariser.class, regularisers),
            Map.entry(Solver.class, solvers),
            Map.entry(Source.class, sources),
            Map.entry(MaterialModel.class, materials),
            Map.entry(Output.class, outputs),
            Map.entry(Strategy.class, strategies),
            Map.entry(NearFields.class, nearFields),
            Map.entry(SurfaceCurrents.class, surfaceCurrents),
            Map.entry(Preview.class, previews),
            Map.entry(DenseKernels.class, kernels));
    List<T> ranked = new ArrayList<>();
    for (Object service : byType.getOrDefault(type, List.of())) {
      ranked.add(0, type.cast(service));
    }
    return ranked;
  }

  @Override
  public List<IdleBundle> idleBundles(Class<?> type) {
    List<IdleBundle> idle = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      BundleRevision revision = bundle.adapt(BundleRevision.class);
      if (bundle.getState() != Bundle.ACTIVE && revision != null && declares(revision, type)) {
        idle.add(new IdleBundle(bundle.getSymbolicName(), bundle.getBundleId()));
      }
    }
    return idle;
  }

  private static boolean declares(BundleRevision revision, Class<?> type) {
    for (BundleCapability service : revision.getDeclaredCapabilities("osgi.service")) {
      if (service.getAttributes().get(Constants.OBJECTCLASS) instanceof List<?> types
          && types.contains(type.getName())) {
        return true;
      }
    }
    return false;
  }
}
