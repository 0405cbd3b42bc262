package org.juncta.study.resume;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Parallel;
import org.juncta.api.Settings;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.feed.Feed;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.mesh.Conductors;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Vector3;
import org.juncta.study.files.SolutionWriter;
import org.juncta.study.plan.Method;
import org.juncta.study.plan.Plan;

/**
 * Names work by the numbers that decide its result, and not by the files or words that gave them.
 * It is part of the stored format: a change here orphans the work that users have stored.
 */
public final class Fingerprint {
  /** The bits of a double that are dropped, since JVMs differ in the last of a sine or a power. */
  private static final int NOISY_BITS = 20;

  private long state;

  private Fingerprint() {}

  /** Of the mesh, the media, the sources and the method. */
  static String ofFrequency(Plan plan, Scene scene) {
    Fingerprint print = new Fingerprint().add(scene.skeleton()).add(scene.wavenumber());
    for (Medium medium : scene.media()) {
      print.add(medium.epsilon()).add(medium.mu());
    }
    scene.impedances().forEach(print::add);
    Method method = plan.method();
    RegulariserOptions regulariser = method.regulariserOptions();
    print
        .add(plan.formulation().name())
        .add(plan.formulation().preconditioner(method.regulariser()))
        .add(regulariser.range().orElse(0))
        .add(regulariser.duals().name())
        .add(regulariser.identity())
        .add(method.solver().name())
        .add(method.solverOptions().tolerance())
        .add(method.solverOptions().maxIterations())
        .add(method.operatorOptions().storage())
        .add(method.operatorOptions().tolerance())
        .add(scene.skeleton(), plan.fieldsIn(scene));
    // What the first release lacked comes last, and only where it differs from that release.
    if (regulariser.revision() > 1 && Method.hasRevisions(plan.formulation(), scene)) {
      print.add(regulariser.revision());
    }
    method.fallback(plan.formulation(), scene).ifPresent(fallback -> print.add(fallback.name()));
    if (!method.ownKeys().isEmpty()) {
      print.add(method.ownKeys());
    }
    if (method.operatorOptions().quadrature() != OperatorOptions.DEFAULT_QUADRATURE) {
      print.add("quadrature").add(method.operatorOptions().quadrature());
    }
    scene.surroundings().features().forEach(feature -> print.add(feature.name()));
    scene.surroundings().parameters().forEach(print::add);
    if (scene.skeleton().order() > 1) {
      print.add("order").add(scene.skeleton().order());
    }
    Arrays.stream(scene.skeleton().mesh().offsets()).forEach(print::add);
    scene.loads().forEach(load -> print.add(load.impedance()).add(load.gap().place()));
    return print.toString();
  }

  /** Of fields that are solved together, and of the functions that their answers are given in. */
  public static String ofBatch(Spaces spaces, List<? extends IncidentField> fields) {
    return new Fingerprint()
        .add(SolutionWriter.functions(spaces))
        .add(spaces.skeleton(), fields)
        .toString();
  }

  /** Tells whether stored figures came from these outputs. */
  public static String ofOutputs(Settings given) {
    return ofText(given.isPresent() ? given.toString() : "");
  }

  public static String ofText(String text) {
    return new Fingerprint().add(text).toString();
  }

  private Fingerprint add(Skeleton skeleton) {
    for (double coordinate : skeleton.mesh().coordinates()) {
      add(coordinate);
    }
    add(skeleton.mesh().corners());
    for (int t = 0; t < skeleton.mesh().triangleCount(); t++) {
      add(skeleton.behind(t)).add(skeleton.front(t)).add(skeleton.conductors().isPerfectSheet(t));
    }
    for (int d = 0; d < skeleton.domains().size(); d++) {
      add(skeleton.conductors().isPerfectBody(d));
    }
    for (Conductors.Imperfect part : skeleton.conductors().imperfect()) {
      add(part.isSheet()).add(part.members().stream().mapToInt(Integer::intValue).toArray());
    }
    return this;
  }

  private Fingerprint add(Skeleton skeleton, List<? extends IncidentField> fields) {
    List<Complex> sums = Parallel.map(fields.size(), i -> weighedSum(skeleton, fields.get(i)));
    for (int i = 0; i < fields.size(); i++) {
      add(sums.get(i));
      for (Feed feed : fields.get(i).feeds()) {
        add(feed.voltage());
        Arrays.stream(feed.place()).forEach(this::add);
      }
    }
    return this;
  }

  /** A field on each side of each triangle, under weights that no symmetry cancels. */
  private static Complex weighedSum(Skeleton skeleton, IncidentField incident) {
    // The sequence of this generator is fixed by Java's specification.
    Random random = new Random(1);
    ComplexVector3 electric = new ComplexVector3(vector(random), vector(random));
    ComplexVector3 magnetic = new ComplexVector3(vector(random), vector(random));
    Complex sum = Complex.ZERO;
    for (int side = 0; side < 2 * skeleton.mesh().triangleCount(); side++) {
      int domain = side % 2 == 0 ? skeleton.behind(side / 2) : skeleton.front(side / 2);
      double weight = random.nextFloat();
      if (incident.liesIn(domain)) {
        Field field = incident.at(domain, skeleton.mesh().triangle(side / 2).centroid());
        sum =
            sum.plus(
                field.electric().dot(electric).plus(field.magnetic().dot(magnetic)).times(weight));
      }
    }
    return sum;
  }

  private static Vector3 vector(Random random) {
    return new Vector3(random.nextDouble(), random.nextDouble(), random.nextDouble());
  }

  private Fingerprint add(String text) {
    return add(text.chars().toArray());
  }

  private Fingerprint add(int[] values) {
    add(values.length);
    for (int value : values) {
      add(value);
    }
    return this;
  }

  private Fingerprint add(boolean value) {
    return add(value ? 1 : 0);
  }

  private Fingerprint add(Complex value) {
    return add(value.re()).add(value.im());
  }

  private Fingerprint add(double value) {
    long rounded = (Double.doubleToLongBits(value + 0.0) + (1L << (NOISY_BITS - 1))) >> NOISY_BITS;
    // The mixing function of SplitMix64.
    long z = (state ^ rounded) + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    state = z ^ (z >>> 31);
    return this;
  }

  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(state);
  }
}
