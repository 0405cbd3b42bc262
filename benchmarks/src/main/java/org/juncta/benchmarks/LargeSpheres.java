package org.juncta.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The split sphere with many unknowns or many wavelengths, against Mie's series. */
final class LargeSpheres {
  private static final Path CASE = Solve.example("split-sphere");
  private static final String LAUNCHER = "./juncta";
  private static final Pattern BYTES = Pattern.compile("([\\d.]+) ([kMG])B for");

  private LargeSpheres() {}

  /** A case's settings, and the file with its true pattern. */
  private record Sphere(String label, Path mie, List<String> settings) {
    static Sphere paper(double size) {
      return new Sphere(
          "the paper's, size " + size, CASE.resolveSibling("rcs-mie.csv"), flat(size));
    }

    static Sphere across(String kind, String wavelengths, String material, List<String> mesh) {
      Stream<String> physics =
          Stream.of(
              "wavenumber=" + Math.PI * Double.parseDouble(wavelengths),
              "materials={rest: %s, quadrant: %s}".formatted(material, material));
      return new Sphere(
          kind + ", " + wavelengths + " wavelengths",
          Path.of("benchmarks/wavelengths", kind + "-" + wavelengths + "-mie.csv"),
          Stream.concat(physics, mesh.stream()).toList());
    }

    static Sphere lossy(String wavelengths, List<String> mesh) {
      return across("lossy", wavelengths, "{epsilon: 2-0.2i}", mesh);
    }

    static Sphere conductor(String wavelengths) {
      return across(
          "conductor", wavelengths, "pec", curved(0.82 / Double.parseDouble(wavelengths)));
    }

    private static List<String> flat(double size) {
      Path mesh = Commands.mesh("examples/split-sphere/geometry.geo", size);
      return List.of("geometry='" + mesh.toString().replace("'", "''") + "'", "mesh={}");
    }

    private static List<String> curved(double size) {
      return List.of("mesh.parameters.h=" + size, "order=2");
    }

    Solve solve(String launcher, String javaOptions) {
      return Solve.run(launcher, CASE, javaOptions, List.of(), settings.toArray(String[]::new));
    }

    Solve print(String launcher) {
      return print(launcher, "");
    }

    Solve print(String launcher, String javaOptions) {
      Solve solve = solve(launcher, javaOptions);
      double[] truth = Commands.rcs(mie);
      boolean isOurs = launcher.equals(LAUNCHER);
      solve.print(isOurs ? label : "the release", solve.error(truth));
      System.out.printf(
          "  %.3f dB off in the mean%s%n",
          IntStream.range(0, truth.length)
              .mapToDouble(i -> Math.abs(10 * Math.log10(solve.rcs().get(i) / truth[i])))
              .average()
              .orElseThrow(),
          isOurs ? "; %.0f MB expected".formatted(expectedMegabytes(javaOptions)) : "");
      return solve;
    }

    /** The sum of the parts that {@code juncta check} gives. */
    private double expectedMegabytes(String javaOptions) {
      List<String> command = new ArrayList<>(List.of(LAUNCHER, "check", CASE.toString()));
      settings.forEach(setting -> command.addAll(List.of("--set", setting)));
      Matcher parts = BYTES.matcher(Commands.run(Map.of("JUNCTA_JAVA_OPTS", javaOptions), command));
      return parts
          .results()
          .mapToDouble(
              part ->
                  Double.parseDouble(part.group(1))
                      * Math.pow(1000, "kMG".indexOf(part.group(2)) - 1))
          .sum();
    }
  }

  private static void compare(String what, Solve one, Solve other) {
    System.out.printf(
        "%s: time %.2f, memory %.2f%n",
        what, one.seconds() / other.seconds(), one.megabytes() / other.megabytes());
  }

  static void scale() {
    Sphere paper = Sphere.paper(0.028);
    Solve old = paper.print(Release.launcher());
    compare("the release over this", old, paper.print(LAUNCHER));
    compare("the conductor over the release", Sphere.conductor("20.5").print(LAUNCHER), old);
  }

  static void wavelengths() {
    Sphere flat = Sphere.lossy("10", Sphere.flat(0.025));
    Solve old = flat.print(Release.launcher());
    Solve ten = flat.print(LAUNCHER);
    compare("the release over this", old, ten);
    compare("growth", Sphere.lossy("20", Sphere.flat(0.0125)).print(LAUNCHER), ten);
  }

  static void million() {
    Sphere.paper(0.0107).print(LAUNCHER, "-Xmx15000m");
  }

  static void fortyWavelengths() {
    Sphere.conductor("41").print(LAUNCHER);
  }

  /** With the collector that the launcher picks here, and with that for many cores. */
  static void serialShare() {
    Sphere paper = Sphere.paper(0.028);
    Path profile = Commands.SCRATCH.resolve("profile.jfr");
    String recording = "-XX:StartFlightRecording=settings=profile,filename=" + profile;
    Solve usual = paper.solve(LAUNCHER, recording);
    Profile.of(profile).print();
    Solve wide =
        paper.solve(
            LAUNCHER, recording + " -XX:+UseParallelGC -Xmn128m -XX:MaxTenuringThreshold=1");
    Profile.of(profile).print();
    Solve odd = paper.solve(LAUNCHER, "-Djuncta.threads=7");
    System.out.println(
        "seven threads give the same digits: "
            + (odd.rcs().equals(usual.rcs()) && wide.rcs().equals(usual.rcs())));
  }
}
