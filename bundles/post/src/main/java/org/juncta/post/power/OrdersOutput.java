package org.juncta.post.power;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.Background;
import org.juncta.api.background.Diffraction;
import org.juncta.api.background.Layer;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.Gauge;
import org.juncta.post.table.NumberTable;
import org.juncta.post.table.RunLabel;
import org.juncta.settings.Spelling;
import org.juncta.settings.table.TableWriter;
import org.osgi.service.component.annotations.Component;

/** Reports what a lattice reflects, passes and absorbs, and writes orders.csv. */
@Component(name = "org.juncta.post.OrdersOutput", service = Output.class)
public final class OrdersOutput implements Output, AnyLattice {
  private static final String HEADER =
      "frequency_hz,source,side,m,n,efficiency,s_re,s_im,p_re,p_im,converged";

  @Override
  public String name() {
    return "orders";
  }

  @Override
  public Schema schema() {
    return Schema.MAP;
  }

  @Override
  public boolean isDefaultOnLattice() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    return new OrdersRecorder(settings);
  }

  /** A row is the file's, with 1 for a reflected order and 0 for a transmitted one. */
  private static final class OrdersRecorder extends NumberTable implements Gauge {
    /** A share of the incoming power below this is judged against this. */
    private static final double LEAST_SHARE = 0.05;

    private static final List<String> GAUGED =
        List.of("reflectance", "transmittance", "absorptance");

    private final Settings place;
    private final Set<String> lossy = new HashSet<>();

    OrdersRecorder(Settings place) {
      super("orders.csv", HEADER, 0);
      this.place = place;
    }

    @Override
    public void check(Scene scene) {
      if (scene.skeleton().cell().isEmpty()) {
        throw place.error(
            "only a lattice has orders; give the case its 'lattice', or leave this out");
      }
    }

    @Override
    public void record(Step step) {
      warnOfLossyHalfSpace(step);
      for (int source = 0; source < step.solutions().size(); source++) {
        Solution solution = step.solutions().get(source);
        RunLabel run = RunLabel.of(solution, source);
        List<Diffraction> orders = Background.of(solution.scene()).orders(solution);
        for (Diffraction order : orders) {
          rows.add(
              run.frequency(),
              source,
              order.isReflected() ? 1 : 0,
              order.m(),
              order.n(),
              order.efficiency(),
              order.s().re(),
              order.s().im(),
              order.p().re(),
              order.p().im(),
              run.converged() ? 1 : 0);
        }
        ObjDoubleConsumer<String> figures = (key, value) -> step.report(run.source(), key, value);
        step.derive(
            source,
            "absorptance",
            () -> {
              CrossSectionOutput.reportIncidence((PlaneWave) solution.incident(), figures);
              shares(step, solution, orders).forEach(figures::accept);
            });
      }
    }

    /**
     * What lossy layers take is what the orders leave, and then the balance shows only an excess.
     */
    private static Map<String, Double> shares(
        Step step, Solution solution, List<Diffraction> orders) {
      PlaneWave wave = (PlaneWave) solution.incident();
      double area = solution.scene().skeleton().cell().orElseThrow().area();
      double reflected =
          orders.stream()
              .filter(Diffraction::isReflected)
              .mapToDouble(Diffraction::efficiency)
              .sum();
      double passed =
          orders.stream()
              .filter(own -> !own.isReflected())
              .mapToDouble(Diffraction::efficiency)
              .sum();
      double absorbed =
          Work.lost(step, solution) / (wave.intensity() * area * Math.abs(wave.direction().z()));
      if (Background.of(solution.scene()).layers().stream()
          .anyMatch(layer -> layer.medium().filter(own -> !own.isLossless()).isPresent())) {
        absorbed = Math.max(absorbed, 1 - reflected - passed);
      }
      Map<String, Double> shares = new LinkedHashMap<>();
      shares.put("reflectance", reflected);
      shares.put("transmittance", passed);
      shares.put("absorptance", absorbed);
      shares.put("energy_balance", reflected + passed + absorbed - 1);
      return shares;
    }

    /** A measured glass has a little loss, which one would not expect to stop all light. */
    private void warnOfLossyHalfSpace(Step step) {
      List<Layer> layers = Background.of(step.problem().scene()).layers();
      for (Layer layer :
          layers.isEmpty() ? layers : List.of(layers.get(0), layers.get(layers.size() - 1))) {
        if (layer
                .medium()
                .map(Medium::index)
                .filter(own -> own.im() < 0 && -own.im() < 0.1 * own.re())
                .isPresent()
            && lossy.add(layer.name())) {
          step.problem()
              .monitor()
              .warn(
                  "the half-space %s has loss, so what enters it counts as absorptance, and no order is transmitted. For the transmittance into it, give it none, as with lossless: true"
                      .formatted(Spelling.quoted(layer.name())));
        }
      }
    }

    @Override
    public Map<String, double[]> quantities(Step step, int source) {
      Solution solution = step.solutions().get(source);
      List<Diffraction> orders = Background.of(solution.scene()).orders(solution);
      Map<String, Double> shares = shares(step, solution, orders);
      Map<String, double[]> quantities = new LinkedHashMap<>();
      GAUGED.forEach(
          key -> quantities.put(key, new double[] {shares.getOrDefault(key, 0.0), LEAST_SHARE}));
      quantities.put(
          "the orders' amplitudes",
          DoubleStream.concat(
                  orders.stream().flatMapToDouble(OrdersRecorder::byPower),
                  DoubleStream.of(Math.sqrt(LEAST_SHARE)))
              .toArray());
      return quantities;
    }

    /** The parts of its amplitudes, whose squares add up to its efficiency. */
    private static DoubleStream byPower(Diffraction order) {
      double squares = order.s().absSquared() + order.p().absSquared();
      double scale = squares == 0 ? 0 : Math.sqrt(order.efficiency() / squares);
      return DoubleStream.of(order.s().re(), order.s().im(), order.p().re(), order.p().im())
          .map(part -> scale * part);
    }

    @Override
    protected void writeRows(TableWriter file) throws IOException {
      rows.forEach(
          row ->
              file.numbers(row[0], row[1])
                  .text(row[2] == 1 ? "reflected" : "transmitted")
                  .numbers(Arrays.copyOfRange(row, 3, 10))
                  .end(row[10] == 1));
    }
  }
}
