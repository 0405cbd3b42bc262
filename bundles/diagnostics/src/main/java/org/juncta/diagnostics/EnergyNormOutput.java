package org.juncta.diagnostics;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyElement;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.EnergyNorms;
import org.juncta.api.post.Output;
import org.juncta.api.post.Reporter;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.space.Basis;
import org.juncta.api.study.Run;
import org.juncta.api.study.Study;
import org.juncta.settings.Numbers;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reports each run's energy norm, and its relative difference from a stored solution. */
@Component(service = Output.class)
public final class EnergyNormOutput implements Output, AnyElement {
  private final EnergyNorms norms;
  private final BundleContext context;

  @Activate
  public EnergyNormOutput(@Reference EnergyNorms norms, BundleContext context) {
    this.norms = norms;
    this.context = context;
  }

  @Override
  public String name() {
    return "energy-norm";
  }

  @Override
  public Schema schema() {
    return Schema.MAP.with(
        "reference",
        Schema.TEXT.about(
            "A solution file, or the folder of a solve, on any mesh of the same body."));
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    Settings file = settings.get("reference");
    return new ErrorReporter(file, file.isPresent() ? load(file) : List.of());
  }

  /** The study holds every output, so a standing reference to it would be a cycle. */
  private List<Run> load(Settings file) {
    Path solution = file.path();
    ServiceReference<Study> study =
        Objects.requireNonNull(context.getServiceReference(Study.class));
    try {
      return context.getService(study).load(solution, Monitor.SILENT).runs();
    } catch (BadInputException e) {
      throw file.error(String.valueOf(e.getMessage()));
    } finally {
      context.ungetService(study);
    }
  }

  private final class ErrorReporter implements Reporter {
    private final Settings file;
    private final List<Run> references;
    private final Set<Skeleton> checked = new HashSet<>();

    ErrorReporter(Settings file, List<Run> references) {
      this.file = file;
      this.references = references;
    }

    @Override
    public void check(Scene scene) {
      if (!file.isPresent()) {
        return;
      }
      List<Solution> matching = referencesAt(scene);
      if (matching.isEmpty()) {
        throw file.error("it has no run at " + Numbers.format(scene.frequency(), 10) + " Hz");
      }
      if (checked.add(scene.skeleton())) {
        Skeleton own = scene.skeleton();
        Skeleton other = matching.get(0).scene().skeleton();
        boolean finer = own.mesh().triangleCount() > other.mesh().triangleCount();
        try {
          Skeleton coarser = finer ? other : own;
          new Transfer(coarser, finer ? own : other).matrix(Basis.shapes(coarser.mesh()));
        } catch (BadInputException e) {
          throw file.error(String.valueOf(e.getMessage()));
        }
      }
    }

    @Override
    public void record(Step step) {
      Monitor monitor = step.problem().monitor();
      List<Solution> matching = referencesAt(step.problem().scene());
      for (int source = 0; source < step.solutions().size(); source++) {
        Solution solution = step.solutions().get(source);
        step.report(source, "energy_norm_v", norms.norm(solution, monitor));
        if (source < matching.size()) {
          step.report(
              source,
              "energy_error",
              norms.errors(List.of(solution), matching.get(source), monitor).get(0));
        } else if (file.isPresent()) {
          monitor.warn(
              "source " + source + " has no energy_error: the reference has fewer sources");
        }
      }
    }

    private List<Solution> referencesAt(Scene scene) {
      return references.stream()
          .filter(run -> Math.abs(run.frequency() / scene.frequency() - 1) < 1e-9)
          .map(Run::solution)
          .toList();
    }
  }
}
