package org.juncta.paper;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.juncta.api.study.Case;
import org.juncta.api.study.Run;
import org.juncta.settings.Numbers;

/** Experiment 5: condition numbers over a band, and those of the quasi-local form with metals. */
final class Resonances implements Experiment {
  private static final String DATA = "condition.csv";
  private static final String DIELECTRIC = "dielectric";
  private static final String METAL = "metal";
  private static final String PLASMON = "plasmon";

  /** These two bring their own Calderón preconditioner, unless the regulariser is none. */
  private static final Variant MULTI_TRACE =
      new Variant("multi-trace", "multi-trace", "{kind: lumped}");

  private static final Variant SINGLE_SOURCE =
      new Variant("single-source", "single-source", "{kind: lumped}");

  /** Shows that the spikes are the equation's own, and not its preconditioner's. */
  private static final Variant BARE_SINGLE_SOURCE =
      new Variant("single-source-none", "single-source", "{kind: none}");

  /** Cases along one parameter. */
  private record Scan(String name, double from, double to, int steps, DoubleFunction<Case> at) {}

  @Override
  public void run(CaseRunner runner) {
    Folder.Sheet sheet =
        runner.folder().start(DATA, "scan,method,parameter,condition_number,iterations");
    Case cubes = runner.twoCubes(runner.choose(0.25, 0.5));
    Case dielectric =
        cubes.with(
            "materials",
            "{big: {epsilon: %1$s, mu: %1$s}, small: {epsilon: 2, mu: 2}}".formatted(Math.sqrt(2)));
    Case metal = cubes.with("materials", "{big: {epsilon: -2.5-0.3i}, small: {epsilon: 2.25}}");
    double from = runner.choose(5.0, 4.1);
    double to = runner.choose(8.0, 4.6);
    List<Variant> all =
        List.of(
            SINGLE_SOURCE,
            BARE_SINGLE_SOURCE,
            Variant.CLASSIC,
            MULTI_TRACE,
            Variant.PAPER,
            Variant.DEFAULTS);
    DoubleFunction<Case> plasmon =
        real -> metal.with("wavenumber", "2").with("materials.big.epsilon", real + "-0.3i");
    scan(
        new Scan(DIELECTRIC, from, to, runner.choose(20, 2), band(dielectric)), all, runner, sheet);
    scan(new Scan(METAL, from, to, runner.choose(10, 1), band(metal)), Variant.BOTH, runner, sheet);
    scan(new Scan(PLASMON, -6, 0, runner.choose(12, 1), plasmon), Variant.BOTH, runner, sheet);
  }

  private static DoubleFunction<Case> band(Case input) {
    return wavenumber -> input.with("wavenumber", Double.toString(wavenumber));
  }

  /** Every method is also tried on the first one's peaks, where it could most easily hide one. */
  private static void scan(
      Scan scan, List<Variant> methods, CaseRunner runner, Folder.Sheet sheet) {
    List<Series> curves =
        methods.stream()
            .map(method -> new Series(scan, method, runner, sheet, new TreeMap<>()))
            .toList();
    for (int step = 0; step <= scan.steps; step++) {
      runner.forgetOperators();
      for (Series curve : curves) {
        curve.sample(scan.from + (scan.to - scan.from) * step / scan.steps);
      }
    }
    List<Double> peaks = curves.get(0).climb();
    List<Series> others = curves.subList(1, curves.size());
    peaks.forEach(peak -> others.forEach(curve -> curve.sample(peak)));
    others.forEach(Series::climb);
  }

  private record Series(
      Scan scan,
      Variant method,
      CaseRunner runner,
      Folder.Sheet sheet,
      NavigableMap<Double, Double> samples) {
    List<Double> climb() {
      return Peaks.climb(samples, this::measure);
    }

    void sample(double parameter) {
      samples.computeIfAbsent(parameter, this::measure);
    }

    private double measure(double parameter) {
      // Only the defaults' count of iterations is of interest; the others' solves stop at once.
      boolean counts = method.equals(Variant.DEFAULTS);
      Case input =
          method
              .of(scan.at.apply(parameter))
              .with("solver.max-iterations", counts ? "1000" : "1")
              .with(
                  "outputs.condition-number",
                  method.equals(Variant.CLASSIC) ? "{relative-to: imaginary}" : "true");
      String label = scan.name + " at " + Numbers.format(parameter, 5) + ", " + method.name();
      Run run = (counts ? runner.attempt(label, input) : runner.probe(label, input)).runs().get(0);
      double number = Objects.requireNonNull(run.figures().get("condition_number"));
      sheet.add(
          scan.name,
          method.name(),
          parameter,
          number,
          counts ? run.convergence().iterations() : "");
      return number;
    }
  }

  @Override
  public Map<String, Object> findings(Folder data) {
    return data.read(DATA).by("scan", rows -> rows.byMethod(Resonances::extremes));
  }

  private static Map<String, Object> extremes(Rows rows) {
    List<Rows.ResultRow> rising = rows.sortedBy("condition_number").all();
    Rows.ResultRow highest = rising.get(rising.size() - 1);
    Map<String, Object> extremes = new LinkedHashMap<>();
    extremes.put("samples", rising.size());
    extremes.put("least", rising.get(0).number("condition_number"));
    extremes.put("largest", highest.number("condition_number"));
    extremes.put("largest_at", highest.number("parameter"));
    if (!highest.text("iterations").isEmpty()) {
      extremes.put("most_iterations", (int) rows.largest("iterations"));
    }
    return extremes;
  }

  @Override
  public Figure figure(Folder data) {
    Rows rows = data.read(DATA);
    Rows dielectric = rows.where("scan", DIELECTRIC);
    Predicate<Rows.ResultRow> single = row -> row.text("method").startsWith(SINGLE_SOURCE.name());
    return new Figure(
        2,
        520,
        340,
        List.of(
            plot("ε = μ = √2 and 2: single source", "κ₀, 1/m", dielectric.where(single)),
            plot("ε = μ = √2 and 2: the others", "κ₀, 1/m", dielectric.where(single.negate())),
            plot("ε = −2.5 − 0.3i and 2.25", "κ₀, 1/m", rows.where("scan", METAL)),
            plot(
                "ε = x − 0.3i and 2.25, at κ₀ = 2",
                "x, the metal's Re ε",
                rows.where("scan", PLASMON))));
  }

  private static Plot plot(String title, String across, Rows rows) {
    return Plot.logUp(title, across, "condition number")
        .curves(rows, "parameter", "condition_number");
  }
}
