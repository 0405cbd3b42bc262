package org.juncta.study.resume;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.juncta.algebra.Lazy;
import org.juncta.api.BadInputException;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.physics.Scene;
import org.juncta.api.study.Case;
import org.juncta.study.files.Disk;
import org.juncta.study.plan.Meter;
import org.juncta.study.plan.Method;
import org.juncta.study.plan.Plan;
import org.juncta.study.services.Services;

/**
 * Keeps a run's work in its output folder until the results are in place. Each frequency has a
 * folder named by its fingerprint, so the work of another case is neither read nor overwritten.
 */
public final class Journal {
  private static final String FORMAT = "format-";

  private final Path results;
  private final Path root;
  private final Path folder;
  private final Plan plan;
  private final Meter meter;
  private final Function<Scene, DiskWorkStore> opener;
  private final IdentityHashMap<Scene, DiskWorkStore> stores = new IdentityHashMap<>();

  private Journal(Path results, Plan plan, Duration interval, boolean resumes, Meter meter) {
    this.results = results;
    this.root = results.resolve(".resume");
    this.folder = root.resolve(FORMAT + PieceFormat.VERSION);
    this.plan = plan;
    this.meter = meter;
    opener =
        scene -> {
          Path own = folder.resolve(Fingerprint.ofFrequency(plan, scene));
          return new DiskWorkStore(new Pieces(own, meter::warnInPassing), interval, resumes);
        };
    plan.model().scenes().forEach(this::store);
  }

  /**
   * The journal of a plan in a locked folder.
   *
   * @param resumes whether to use what earlier runs left, whether they ended or not. The journal's
   *     {@link #plan} then has the formulation and the regulariser of that work
   * @param flat the plan with flat triangles, if stored work may have those
   */
  public static Journal open(
      Path results,
      Case input,
      Plan plan,
      Supplier<Optional<Plan>> flat,
      boolean resumes,
      Services services,
      Meter meter) {
    Duration interval = Method.checkpointInterval(input.settings());
    Journal journal = new Journal(results, plan, interval, resumes, meter);
    if (resumes) {
      journal.refuseLaterFormats();
      Lazy<Optional<StoredResult>> ended =
          new Lazy<>(() -> StoredResult.in(results, input, services, meter, meter::warnInPassing));
      journal = journal.withEarlierMethod(interval, flat, ended);
      if (journal.finished() < journal.stores.size()) {
        ended.get().ifPresent(journal::takeOver);
      }
      meter.note(journal.progress());
    } else if (journal.holdsWork()) {
      meter.note("starting anew, although " + results + " holds work that --resume would keep");
    }
    return journal;
  }

  /**
   * {@code auto} may have chosen otherwise then, and the first release had another regulariser and
   * flat triangles.
   */
  private Journal withEarlierMethod(
      Duration interval, Supplier<Optional<Plan>> flat, Lazy<Optional<StoredResult>> ended) {
    if (holdsWork()) {
      return this;
    }
    // Flat triangles take another run of the mesher, which only work that is found nowhere else is
    // worth.
    Lazy<List<Plan>> flatPlans =
        new Lazy<>(() -> flat.get().map(Journal::alternatives).orElse(List.of()));
    List<Supplier<List<Plan>>> choices = List.of(() -> alternatives(plan), flatPlans);
    Supplier<Stream<Plan>> plans = () -> choices.stream().flatMap(choice -> choice.get().stream());
    Optional<Journal> unfinished =
        Disk.names(folder).isEmpty()
            ? Optional.empty()
            : plans
                .get()
                .map(other -> new Journal(results, other, interval, true, meter))
                .filter(Journal::holdsWork)
                .filter(
                    other ->
                        isAsFine(other.plan)
                            || other.stores.values().stream().noneMatch(DiskWorkStore::isRecent))
                .findFirst();
    return unfinished
        .or(
            () ->
                ended
                    .get()
                    .filter(stored -> !stored.serves(plan))
                    .flatMap(
                        stored ->
                            plans
                                .get()
                                .filter(
                                    other ->
                                        stored.serves(other)
                                            && (isAsFine(other) || !stored.isRecent()))
                                .findFirst())
                    .map(other -> new Journal(results, other, interval, true, meter)))
        .map(other -> other.adopted(plan))
        .orElse(this);
  }

  /** Only the first release had cause to mesh this case otherwise. Later, the case was another. */
  private boolean isAsFine(Plan other) {
    return other.model().skeleton().mesh().triangleCount()
        == plan.model().skeleton().mesh().triangleCount();
  }

  private static List<Plan> alternatives(Plan plan) {
    List<Plan> plans = new ArrayList<>();
    Method method = plan.method();
    for (Formulation formulation : method.candidates()) {
      if (method.objection(formulation, plan.model().scenes()).isEmpty()) {
        for (int revision = RegulariserOptions.LATEST; revision > 0; revision--) {
          plans.add(plan.by(formulation, method.asStored(formulation, revision)));
        }
      }
    }
    return plans;
  }

  private Journal adopted(Plan intended) {
    boolean isFlattened = !plan.model().skeleton().equals(intended.model().skeleton());
    String name = (isFlattened ? "flat triangles, " : "") + plan.formulation().name();
    meter.note("going on with " + name + " and its regulariser as the stored work has them");
    if (!isAsFine(intended)) {
      meter.warn(
          "the stored work has the first release's mesh, of %d triangles. Without --resume the case gets one of %d"
              .formatted(
                  plan.model().skeleton().mesh().triangleCount(),
                  intended.model().skeleton().mesh().triangleCount()));
    }
    return this;
  }

  private void takeOver(StoredResult stored) {
    if (stored.serves(plan)) {
      stored.offer(plan.model().scenes(), (scene, work) -> store(scene).offer(work));
    }
  }

  public Plan plan() {
    return plan;
  }

  /** Of any scene, whether the case lists it or not. */
  public DiskWorkStore store(Scene scene) {
    return stores.computeIfAbsent(scene, opener);
  }

  private boolean holdsWork() {
    return !stores.values().stream().allMatch(DiskWorkStore::isEmpty);
  }

  private long finished() {
    return stores.values().stream().filter(WorkStore::isFinished).count();
  }

  private String progress() {
    return finished() > 0 || holdsWork()
        ? "resuming: " + finished() + " of " + stores.size() + " frequencies are done"
        : "nothing to resume: "
            + results
            + " holds no work on this mesh with these materials, sources and method";
  }

  private void refuseLaterFormats() {
    for (String name : Disk.names(root)) {
      if (name.matches(FORMAT + "\\d{1,9}")
          && Integer.parseInt(name.substring(FORMAT.length())) > PieceFormat.VERSION) {
        throw new BadInputException(
            "cannot resume: "
                + root.resolve(name)
                + " was stored by a later release of Juncta. Use that release, or leave out"
                + " --resume to start anew");
      }
    }
  }

  /** Removes this case's work, and tells of any other. */
  public void discard() {
    stores.values().forEach(DiskWorkStore::discard);
    folder.toFile().delete();
    if (!root.toFile().delete() && Files.exists(root)) {
      meter.note(
          root
              + " holds unfinished work on another case, mesh or method, or on other frequencies."
              + " It is kept for --resume; remove the folder if you do not need it");
    }
  }
}
