package org.juncta.study.workers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.background.Background;
import org.juncta.api.background.Layer;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.strategy.SolvingRecorder;
import org.juncta.api.study.Case;
import org.juncta.api.study.Errand;
import org.juncta.settings.Document;
import org.juncta.settings.Spelling;
import org.juncta.settings.YamlWriter;
import org.juncta.study.model.Model;
import org.juncta.study.plan.Method;
import org.juncta.study.plan.Named;
import org.juncta.study.plan.Outputs;
import org.juncta.study.plan.Plan;
import org.juncta.study.plan.Sources;
import org.juncta.study.resume.WorkStore;
import org.juncta.study.services.ServiceKind;
import org.juncta.study.services.Services;
import org.juncta.study.solve.Frequency;
import org.juncta.study.solve.FrequencyStep;

/**
 * What a worker needs for the frequencies of a sweep: the skeleton, the sources, the method and the
 * outputs that solve. Each task adds a wavenumber and the media, so no file has to travel.
 */
public final class WorkerTask implements Errand {
  private static final String NAME = "the case";

  private final Skeleton skeleton;
  private final Settings root;
  private final Services services;
  private final Method method;
  private final Sources sources;
  private final UnaryOperator<Scene> loading;
  private final Assembler assembler;

  /** Looks for every provider at once, so that a worker which lacks one says so first. */
  private WorkerTask(
      Skeleton skeleton, String yaml, List<String> formulations, int revision, Services services) {
    this.skeleton = skeleton;
    this.services = services;
    root = Document.withoutFiles(yaml, NAME).settings();
    Method read = Method.read(root, services);
    method =
        read.trying(
            formulations.stream().map(name -> read.formulationNamed(name, services)).toList(),
            revision);
    sources = Sources.read(root, services);
    loading = sources.loading();
    assembler = services.best(ServiceKind.ASSEMBLER);
    recorders();
  }

  /** Gives the bytes that set a worker up for the scenes of a skeleton. */
  static Function<Skeleton, byte[]> setup(
      Case input, Plan plan, Map<String, Output.Recorder> recorders, Services services) {
    Case sent = input;
    for (String key : input.settings().keys()) {
      sent =
          Spelling.same(key, "formulation") || Spelling.find(key, Method.SOLVE_KEYS).isPresent()
              ? sent
              : sent.with(key, "~");
    }
    // A worker's own defaults must not count.
    String yaml =
        sent.with("formulation.kind", YamlWriter.quoted(plan.formulation().name()))
            .with("regulariser.kind", YamlWriter.quoted(plan.method().regulariser().name()))
            .with("solver.kind", YamlWriter.quoted(plan.method().solver().name()))
            .with("solver." + Method.LU_FALLBACK, "" + plan.method().direct().isPresent())
            .with("outputs", solvingOutputs(input.settings().get("outputs"), recorders, services))
            .toString();
    List<String> formulations = new ArrayList<>(List.of(plan.formulation().name()));
    plan.method()
        .fallback(plan.formulation(), plan.model().scenes().get(0))
        .ifPresent(fallback -> formulations.add(fallback.name()));
    int revision = plan.method().regulariserOptions().revision();
    try {
      new WorkerTask(plan.model().skeleton(), yaml, formulations, revision, services);
    } catch (BadInputException e) {
      throw new BadInputException(
          e.getMessage() + ". Put 'spread: blocks' into the cluster file", e);
    }
    return skeleton -> {
      Encoder out = new Encoder();
      SkeletonCodec.write(skeleton, out);
      return out.text(yaml).list(formulations, out::text).integer(revision).toBytes();
    };
  }

  public static Errand read(byte[] setup, Services services) {
    Decoder in = new Decoder(setup, 0);
    return new WorkerTask(
        SkeletonCodec.read(in), in.text(), in.list(Decoder::text), in.integer(), services);
  }

  private static String solvingOutputs(
      Settings given, Map<String, Output.Recorder> recorders, Services services) {
    StringJoiner outputs = new StringJoiner(", ", "{", "}");
    for (Named entry : Named.entries(given)) {
      Output output = services.named(ServiceKind.OUTPUT, entry.name(), entry.place());
      if (output.solves() || recorders.get(output.name()) instanceof SolvingRecorder) {
        Settings settings = entry.settings();
        outputs.add(
            YamlWriter.quoted(output.name()) + ": " + (settings.isPresent() ? settings : "true"));
      }
    }
    return outputs.toString();
  }

  static byte[] task(Scene scene) {
    Encoder out = new Encoder().number(scene.wavenumber());
    Consumer<Medium> medium = own -> out.complex(own.epsilon()).complex(own.mu());
    out.list(scene.media(), medium).list(scene.impedances(), out::complex);
    return out.list(
            Background.of(scene).layers(),
            layer ->
                out.text(layer.name())
                    .list(layer.medium().stream().toList(), medium)
                    .number(layer.top()))
        .toBytes();
  }

  private static List<Medium> media(Decoder in) {
    return in.list(each -> new Medium(in.complex(), in.complex()));
  }

  @Override
  public byte[] perform(byte[] task, Monitor monitor) {
    return services.explaining(() -> solve(task, monitor));
  }

  private byte[] solve(byte[] task, Monitor monitor) {
    Decoder in = new Decoder(task, 0);
    double wavenumber = in.number();
    List<Medium> media = media(in);
    List<Complex> impedances = in.list(Decoder::complex);
    List<Layer> layers =
        in.list(each -> new Layer(in.text(), media(in).stream().findFirst(), in.number()));
    Scene scene =
        loading.apply(
            new Scene(
                skeleton,
                wavenumber,
                media,
                impedances,
                services.surroundings(layers, skeleton.cell())));
    Model model = new Model(skeleton, List.of(), List.of(scene));
    Plan plan =
        new Plan(model, method, method.candidates().get(0), assembler, sources.excitations(), 0);
    try {
      WorkStore store = new WorkStore.InMemory();
      Frequency frequency = Frequency.of(plan, scene, store, monitor);
      FrequencyStep step =
          new FrequencyStep(frequency, frequency.solveSources(plan.fieldsIn(scene)));
      recorders().forEach(recorder -> solveFor(recorder, step));
      if (root.get("sweep").isPresent()) {
        frequency.keepReactions(step.solutions());
      }
      frequency.keepAbsorption();
      return store.recall().toBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      assembler.clearCache();
    }
  }

  /**
   * A failure is passed over: it comes again where the files are made, and costs only that output.
   */
  private static void solveFor(Output.Recorder recorder, FrequencyStep step) {
    try {
      if (recorder instanceof SolvingRecorder solving) {
        solving.requests(step).forEach(asked -> step.answer(asked.fields(), asked.residual()));
      } else {
        // One that only says Output.solves() shows its solves by calling Step.solve.
        recorder.record(step);
      }
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      step.problem().monitor().note("an output failed on a worker: " + e);
    }
  }

  /** New ones, so that no other frequency has a say. */
  private List<Output.Recorder> recorders() {
    List<Output.Recorder> recorders = new ArrayList<>();
    for (Named entry : Named.entries(root.get("outputs"))) {
      Output output = services.named(ServiceKind.OUTPUT, entry.name(), entry.place());
      Outputs.open(output, entry).ifPresent(recorders::add);
    }
    return recorders;
  }
}
