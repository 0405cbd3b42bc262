package org.juncta.post.antenna;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.Outflow;
import org.juncta.api.feature.AnyLayers;
import org.juncta.api.feed.Load;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.post.Workload;
import org.juncta.api.strategy.Gauge;
import org.juncta.post.power.Work;
import org.juncta.post.table.NumberTable;
import org.juncta.post.table.Spool;
import org.juncta.settings.table.TableWriter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes the S and Z matrices of a case's ports, and what each port receives in each run. */
@Component(service = Output.class)
public final class NetworkOutput implements Output, AnyLayers {
  private static final String MATRICES = "network.csv";
  private static final String RECEIVED = "ports.csv";

  /** A coupling below −60 dB is judged against that. */
  private static final double LEAST_COUPLING = 1e-3;

  private final FarFields farFields;
  private final DenseKernels kernels;

  @Activate
  public NetworkOutput(@Reference FarFields farFields, @Reference DenseKernels kernels) {
    this.farFields = farFields;
    this.kernels = kernels;
  }

  @Override
  public String name() {
    return "network";
  }

  @Override
  public Schema schema() {
    return Schema.MAP;
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    return new NetworkRecorder();
  }

  private static String touchstoneName(int ports) {
    return "network.s" + ports + "p";
  }

  private Network network(Step step) {
    List<Load> ports = step.problem().scene().ports();
    int first = step.solutions().size() - ports.size();
    ComplexMatrix voltages = new ComplexMatrix(ports.size(), ports.size());
    ComplexMatrix currents = new ComplexMatrix(ports.size(), ports.size());
    for (int run = 0; run < ports.size(); run++) {
      Solution solution = step.solutions().get(first + run);
      for (int port = 0; port < ports.size(); port++) {
        voltages.set(port, run, solution.voltage(ports.get(port)));
        currents.set(port, run, solution.current(ports.get(port).gap()));
      }
      Supplier<Outflow> radiated =
          () -> Work.outgoing(solution, farFields.of(solution), step.problem().monitor());
      currents.set(
          run, run, Terminals.of(solution).get(0).resolved(step, solution, radiated).current());
    }
    return new Network(voltages, currents, kernels);
  }

  private final class NetworkRecorder extends NumberTable implements Gauge {
    /** Frequency, source, port, voltage, current, watts, and 1 if converged. */
    private final Spool received = new Spool();

    private List<String> names = List.of();
    private @Nullable Touchstone touchstone;

    NetworkRecorder() {
      super(MATRICES, "frequency_hz,row,column,s_re,s_im,z_re,z_im,converged", 0);
    }

    @Override
    public List<String> files(Workload workload) {
      int ports = workload.scenes().get(0).ports().size();
      return ports == 0 ? List.of() : List.of(MATRICES, RECEIVED, touchstoneName(ports));
    }

    @Override
    public long bytes(Workload workload) {
      long ports = workload.scenes().get(0).ports().size();
      return 150 * ports * ports * workload.scenes().size();
    }

    @Override
    public void spillTo(Path scratch) {
      super.spillTo(scratch);
      received.spillTo(scratch.resolve(RECEIVED));
    }

    @Override
    public Map<String, double[]> quantities(Step step, int source) {
      Solution solution = step.solutions().get(source);
      List<Load> ports = solution.scene().ports();
      double strongest =
          ports.stream().mapToDouble(port -> wave(port, solution).abs()).max().orElse(0);
      double highest =
          ports.stream().mapToDouble(port -> solution.voltage(port).abs()).max().orElse(0);
      Map<String, double[]> waves = new LinkedHashMap<>();
      for (Load port : ports) {
        Complex voltage = solution.voltage(port);
        waves.put(
            "the voltage at the port '" + port.name() + "'",
            new double[] {voltage.re(), voltage.im(), LEAST_COUPLING * highest});
        Complex wave = wave(port, solution);
        waves.put(
            "the current at the port '" + port.name() + "'",
            new double[] {wave.re(), wave.im(), LEAST_COUPLING * strongest});
      }
      return waves;
    }

    private static Complex wave(Load port, Solution solution) {
      return solution.current(port.gap()).times(Math.sqrt(port.impedance().re()));
    }

    @Override
    public void record(Step step) {
      Scene scene = step.problem().scene();
      List<Load> ports = scene.ports();
      if (ports.isEmpty()) {
        return;
      }
      names = ports.stream().map(Load::name).toList();
      List<Complex> references = ports.stream().map(Load::impedance).toList();
      List<Solution> solutions = step.solutions();
      boolean converged =
          allConverged(solutions.subList(solutions.size() - ports.size(), solutions.size()));
      Network network = network(step);
      ComplexMatrix s = network.scattering(references);
      ComplexMatrix z = network.impedances();
      for (int row = 0; row < ports.size(); row++) {
        for (int column = 0; column < ports.size(); column++) {
          rows.add(
              scene.frequency(),
              row + 1,
              column + 1,
              s.re(column)[row],
              s.im(column)[row],
              z.re(column)[row],
              z.im(column)[row],
              converged ? 1 : 0);
        }
      }
      List<Complex> real = references.stream().map(line -> Complex.real(line.re())).toList();
      if (touchstone == null) {
        touchstone =
            new Touchstone(
                real.stream().map(Complex::re).toList(),
                real.equals(references)
                    ? ""
                    : "The format has no complex references, so these are the real parts of the ports' impedances.");
      }
      touchstone.add(scene.frequency(), network.scattering(real), converged);
      for (int source = 0; source < solutions.size(); source++) {
        receive(solutions.get(source), source);
      }
    }

    private void receive(Solution solution, int source) {
      int number = 0;
      for (Load port : solution.scene().ports()) {
        Complex voltage = solution.voltage(port);
        Complex current = solution.current(port.gap());
        received.add(
            solution.scene().frequency(),
            source,
            ++number,
            voltage.re(),
            voltage.im(),
            current.re(),
            current.im(),
            -voltage.times(current.conjugate()).re() / 2,
            solution.convergence().converged() ? 1 : 0);
      }
    }

    @Override
    public void write(ResultFolder folder) {
      if (touchstone == null) {
        return;
      }
      byte[] bytes = touchstone.bytes();
      super.write(folder);
      folder.write(touchstoneName(names.size()), out -> out.write(bytes));
      TableWriter.write(
          folder,
          RECEIVED,
          "frequency_hz,source,port,name,voltage_re,voltage_im,current_re,current_im,received_w,converged",
          this::writeReceived);
    }

    private void writeReceived(TableWriter file) throws IOException {
      received.forEach(
          row ->
              file.numbers(row[0], row[1], row[2])
                  .text(names.get((int) row[2] - 1))
                  .numbers(row[3], row[4], row[5], row[6], row[7])
                  .end(row[8] == 1));
    }
  }
}
