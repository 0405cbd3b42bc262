package org.juncta.assembly.quadrature;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.juncta.algebra.Complex;
import org.juncta.algebra.IntList;
import org.juncta.algebra.Lazy;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.element.Element;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Balls;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Twins;
import org.juncta.geometry.Vector3;

/** The direct integrals between triangles and those of other cells that touch them or lie close. */
final class CloseCopies {
  private final Form form;
  private final Complex wavenumber;
  private final Rules rules;
  private final PairKernels kernels;
  private final TriangleMesh mesh;
  private final int[] triangles;
  private final Lazy<Twins> twins;
  private final Lazy<Cluster> tree;
  private final double largestRadius;

  /** By the shift and the test triangle, and then by the trial triangle. */
  private final Map<Vector3, Memo<Map<Integer, double[]>>> known = new ConcurrentHashMap<>();

  CloseCopies(Form form, Complex wavenumber, Rules rules, PairKernels kernels) {
    this.form = form;
    this.wavenumber = wavenumber;
    this.rules = rules;
    this.kernels = kernels;
    mesh = form.test().mesh();
    triangles = Basis.joined(List.of(form.test(), form.trial())).triangles();
    twins = new Lazy<>(() -> new Twins(mesh));
    tree = new Lazy<>(() -> Balls.around(mesh, triangles).tree(8));
    largestRadius =
        Arrays.stream(triangles).mapToDouble(t -> mesh.triangle(t).radius()).max().orElse(0);
  }

  /** The level of the rule for two triangles of these radii, whose centroids are so far apart. */
  static int level(double distance, double one, double other) {
    return Rules.levelOfGap((distance - (one + other)) / Math.max(one, other));
  }

  /** For a pair whose level is no distant one, laid out as a block of the two triangles' shapes. */
  double[] between(int test, int trial, Vector3 shift) {
    return Objects.requireNonNull(known.computeIfAbsent(shift, this::across).get(test).get(trial));
  }

  private Memo<Map<Integer, double[]>> across(Vector3 shift) {
    Basis shapes = Basis.shapes(twins.get().withCopy(shift), form.test().element());
    Kernel direct = new Kernel.Helmholtz(wavenumber);
    MatrixEntries entries =
        new GalerkinEntries(
            new Form(shapes, shapes, direct, form.current(), form.charge(), form.withCurl()),
            rules,
            kernels);
    return new Memo<>(mesh.triangleCount(), test -> blocks(entries, test, partners(test, shift)));
  }

  private int[] partners(int test, Vector3 shift) {
    Triangle own = mesh.triangle(test);
    IntList found = new IntList();
    tree.get()
        .visitNear(
            own.centroid().minus(shift),
            own.radius() + Rules.FAR_GAP * largestRadius,
            i -> {
              Triangle other = mesh.triangle(triangles[i]);
              double distance = own.centroid().minus(other.centroid()).distance(shift);
              if (level(distance, own.radius(), other.radius()) > ElementRules.LAST_DISTANT_LEVEL) {
                found.add(triangles[i]);
              }
            });
    return found.toArray();
  }

  private Map<Integer, double[]> blocks(MatrixEntries entries, int test, int[] partners) {
    Element element = form.test().element();
    int run = 2 * form.matrices() * element.shapes();
    double[] all = new double[run * element.shapes() * partners.length];
    entries.fill(
        Basis.shapesOf(new int[] {test}, element),
        Basis.shapesOf(
            Arrays.stream(partners).map(t -> t + mesh.triangleCount()).toArray(), element),
        all);
    Map<Integer, double[]> blocks = new HashMap<>();
    for (int k = 0; k < partners.length; k++) {
      double[] block = new double[run * element.shapes()];
      for (int row = 0; row < element.shapes(); row++) {
        System.arraycopy(all, run * (partners.length * row + k), block, run * row, run);
      }
      blocks.put(partners[k], block);
    }
    return blocks;
  }
}
