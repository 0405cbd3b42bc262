package org.juncta.it.numerics;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.GaussLegendre;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.background.Background;
import org.juncta.api.background.Green;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.feature.Feature;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Superposition;
import org.juncta.api.post.FarField;
import org.juncta.api.post.Solution;
import org.juncta.api.space.Basis;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** A conductor below z = 0, by images: m is mirrored, and j is mirrored and negated. */
final class PerfectGround implements Background {
  @Override
  public List<Feature> features() {
    return List.of(new Feature("ground", "it takes no ground"));
  }

  @Override
  public Green green(Scene scene, int domain) {
    Complex wavenumber = scene.wavenumberIn(domain);
    Complex impedance = scene.medium(domain).impedance();
    return domain == 0
        ? new Imaged(wavenumber, impedance)
        : new Green.Homogeneous(wavenumber, impedance);
  }

  @Override
  public IncidentField dress(Scene scene, IncidentField bare) {
    PlaneWave wave = (PlaneWave) bare;
    ComplexVector3 turned =
        new ComplexVector3(mirrored(wave.polarisation().re()), mirrored(wave.polarisation().im()));
    return new Superposition(
        List.of(
            wave, PlaneWave.in(scene, mirrored(wave.direction()), turned.times(Complex.real(-1)))));
  }

  @Override
  public FarField farField(
      Scene scene, MeshCurrents currents, Function<MeshCurrents, FarField> direct) {
    return direct.apply(withImage(currents));
  }

  @Override
  public Map<String, Double> outgoing(Solution solution, FarField field, Monitor monitor) {
    GaussLegendre rule = new GaussLegendre(12);
    double sum = 0;
    for (int i = 0; i < 24 * rule.size(); i++) {
      double z = rule.point(i / 24);
      Complex across = Complex.polar(Math.sqrt(1 - z * z), Math.PI * i / 12);
      ComplexVector3 value = field.at(List.of(new Vector3(across.re(), across.im(), z))).get(0);
      sum += Math.PI / 12 * rule.weight(i / 24) * value.absSquared();
    }
    return Map.of("scattering_up", sum);
  }

  private record Imaged(Complex wavenumber, Complex impedance) implements Green {
    @Override
    public LinearOperator block(
        Basis test, Basis trial, BiFunction<Basis, Basis, LinearOperator> direct) {
      LinearOperator same = Operators.identity(trial.size());
      LinearOperator signs = Operators.blockDiagonal(List.of(same, same.times(-1)));
      return direct
          .apply(test, trial)
          .plus(direct.apply(copy(test, 0), copy(trial, 1)).times(signs));
    }

    @Override
    public List<Field> fields(
        MeshCurrents currents, List<Vector3> points, Function<MeshCurrents, List<Field>> direct) {
      return direct.apply(withImage(currents));
    }
  }

  private static MeshCurrents withImage(MeshCurrents currents) {
    ComplexMatrix j = currents.electric();
    return new MeshCurrents(
        Basis.joined(List.of(copy(currents.basis(), 0), copy(currents.basis(), 1))),
        ComplexMatrix.stacked(currents.magnetic(), currents.magnetic()),
        ComplexMatrix.stacked(j, j.times(Complex.real(-1))));
  }

  /** On the mesh with its mirror image: copy 0 is the basis itself, and copy 1 its image. */
  private static Basis copy(Basis basis, int which) {
    int shapes = basis.weights().columns();
    SparseMatrix place =
        SparseMatrix.selection(
            IntStream.range(which * shapes, (which + 1) * shapes).toArray(), 2 * shapes);
    return new Basis(doubled(basis.mesh()), basis.element(), basis.weights().multiply(place));
  }

  private static TriangleMesh doubled(TriangleMesh mesh) {
    int count = mesh.vertexCount();
    double[] coordinates = new double[6 * count];
    for (int v = 0; v < count; v++) {
      mesh.vertex(v).store(coordinates, v);
      mirrored(mesh.vertex(v)).store(coordinates, count + v);
    }
    IntStream images = IntStream.of(mesh.corners()).map(v -> count + v);
    return new TriangleMesh(
        coordinates, IntStream.concat(IntStream.of(mesh.corners()), images).toArray());
  }

  static Vector3 mirrored(Vector3 point) {
    return new Vector3(point.x(), point.y(), -point.z());
  }
}
