package org.juncta.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.juncta.algebra.DenseKernels;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Provider;
import org.juncta.api.Settings;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.mesh.HostSkeleton;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.study.Case;
import org.juncta.api.study.CaseBuilder;
import org.juncta.api.study.Errand;
import org.juncta.api.study.HostResult;
import org.juncta.api.study.Inspection;
import org.juncta.api.study.Result;
import org.juncta.api.study.Study;
import org.juncta.api.study.Summary;
import org.juncta.api.study.Workers;
import org.juncta.settings.Document;
import org.juncta.settings.JsonWriter;
import org.juncta.settings.YamlWriter;
import org.juncta.study.files.OutputFolder;
import org.juncta.study.files.SolutionReader;
import org.juncta.study.host.ResultOnHost;
import org.juncta.study.host.TypedCase;
import org.juncta.study.model.Skeletons;
import org.juncta.study.plan.CaseFile;
import org.juncta.study.plan.CaseSchema;
import org.juncta.study.plan.Meter;
import org.juncta.study.services.Registry;
import org.juncta.study.services.ServiceKind;
import org.juncta.study.services.Services;
import org.juncta.study.workers.WorkerTask;

/** The study, apart from where its services come from. */
abstract class Pipeline implements Study, Errand.Taker, Registry {
  private final Skeletons skeletons;
  private final Set<String> told;

  Pipeline() {
    this(new Skeletons(), ConcurrentHashMap.newKeySet());
  }

  private Pipeline(Skeletons skeletons, Set<String> told) {
    this.told = told;
    this.skeletons = skeletons;
  }

  @Override
  public Study on(Workers workers) {
    Registry local = this;
    return new Pipeline(skeletons, told) {
      @Override
      public Workers workers() {
        return workers;
      }

      @Override
      public <T> List<T> ranked(Class<T> type) {
        return local.ranked(type);
      }

      @Override
      public List<IdleBundle> idleBundles(Class<?> type) {
        return local.idleBundles(type);
      }

      @Override
      public Preferences preferences() {
        return local.preferences();
      }
    };
  }

  @Override
  public Errand take(byte[] setup) {
    return WorkerTask.read(setup, new Services(this));
  }

  @Override
  public Case read(Path file) {
    return new CaseFile(Document.read(file)).sparing(file);
  }

  @Override
  public Case parse(String yaml, Path folder) {
    return new CaseFile(Document.parse(yaml, "the case", folder));
  }

  @Override
  public Case ofGeometry(List<Path> files) {
    List<String> names = new ArrayList<>();
    for (Path file : files) {
      if (!Files.exists(file)) {
        throw new BadInputException("cannot read " + file + ": no such file");
      }
      names.add(YamlWriter.quoted(file.toString()));
    }
    return parse("geometry: [" + String.join(", ", names) + "]", Path.of(""));
  }

  @Override
  public CaseBuilder newCase(HostMesh mesh) {
    return new TypedCase(parse("", Path.of("")).withMesh(mesh));
  }

  @Override
  public HostResult onMesh(Result result, HostMesh mesh) {
    HostSkeleton numbering =
        run(result.input().withMesh(mesh), Monitor.SILENT, job -> job.numbering(mesh));
    return ResultOnHost.onMesh(result, mesh, numbering, this);
  }

  @Override
  public HostResult onSkeleton(Result result) {
    return ResultOnHost.onSkeleton(result, this);
  }

  @Override
  public Skeleton skeleton(Case input, Monitor monitor) {
    return run(input, monitor, Job::skeleton);
  }

  @Override
  public Inspection check(Case input, Monitor monitor) {
    return run(input, monitor, Job::check);
  }

  @Override
  public Inspection check(Case input, Path folder, Monitor monitor) {
    return run(input, monitor, job -> job.check(folder));
  }

  @Override
  public String schema() {
    return JsonWriter.text(new CaseSchema(new Services(this)).whole().toJson());
  }

  @Override
  public Summary assemble(Case input, Monitor monitor) {
    return run(input, monitor, Job::assemble);
  }

  @Override
  public Result solve(Case input, Monitor monitor) {
    return run(input, monitor, Job::solve);
  }

  @Override
  public Result solve(Case input, Path folder, Monitor monitor) {
    try (OutputFolder out = new OutputFolder(folder)) {
      return run(input, monitor, job -> job.solve(out, false));
    }
  }

  @Override
  public Result resume(Case input, Path folder, Monitor monitor) {
    try (OutputFolder out = new OutputFolder(folder)) {
      return run(input, monitor, job -> job.solve(out, true));
    }
  }

  @Override
  public Result load(Path solution, Monitor monitor) {
    Services services = new Services(this);
    return services.explaining(() -> SolutionReader.read(solution, services, monitor));
  }

  @Override
  public Result export(Result result, Settings outputs, Path folder, Monitor monitor) {
    try (OutputFolder out = new OutputFolder(folder)) {
      return run(result.input(), monitor, job -> job.export(result, outputs, out));
    }
  }

  @Override
  public Map<String, List<String>> providers() {
    Services services = new Services(this);
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (ServiceKind<? extends Provider> kind : ServiceKind.NAMED) {
      names.put(kind.noun(), services.explaining(() -> services.names(kind)));
    }
    return names;
  }

  private <T> T run(Case input, Monitor monitor, Function<Job, T> work) {
    Services services = new Services(this);
    Meter meter = new Meter(monitor, note -> isNews(note, monitor));
    return services.explaining(
        () -> {
          try {
            return work.apply(new Job(input, services, skeletons, meter));
          } catch (RuntimeException | LinkageError e) {
            // An interrupt also breaks file channels, which would pass for bad input.
            meter.stopIfCancelled();
            throw e;
          }
        });
  }

  /** Why the kernels are slow is said once, and not in each of a host's many solves. */
  private boolean isNews(String note, Monitor listener) {
    boolean isOfKernels =
        ranked(DenseKernels.class).stream()
            .anyMatch(kernels -> kernels.note().equals(Optional.of(note)));
    return !isOfKernels || Monitor.SILENT.equals(listener) || told.add(note);
  }
}
