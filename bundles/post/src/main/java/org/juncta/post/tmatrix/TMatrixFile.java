package org.juncta.post.tmatrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.geometry.Vector3;
import org.juncta.post.picture.MshText;
import org.juncta.post.tmatrix.SphericalWave.Mode;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Lays out T-matrices in version 1 of the tmat.h5 format, whose time factor is exp(−iωt). */
final class TMatrixFile {
  private final Hdf5 file = new Hdf5();
  private final List<TMatrix> matrices;

  /** A single frequency has no axis. */
  private final int[] sweep;

  private TMatrixFile(List<TMatrix> matrices) {
    this.matrices = matrices;
    sweep = matrices.size() == 1 ? new int[0] : new int[] {matrices.size()};
  }

  static byte[] of(List<TMatrix> matrices, Vector3 centre) {
    return new TMatrixFile(matrices).bytes(centre);
  }

  private byte[] bytes(Vector3 centre) {
    List<Mode> modes = Mode.upTo(matrices.stream().mapToInt(TMatrix::order).max().orElse(1));
    Skeleton skeleton = matrices.get(0).scene().skeleton();
    double[] wavenumbers = matrices.stream().mapToDouble(t -> t.scene().wavenumber()).toArray();
    Hdf5.Item entries = entries(modes.size());
    Hdf5.Item root =
        file.group()
            .attribute("storage_format_version", "v1")
            .attribute("name", "T-matrix")
            .attribute("description", "The mesh's origin is the centre of the expansion")
            .add("tmatrix", entries)
            .add(
                "angular_vacuum_wavenumber",
                file.reals(wavenumbers, sweep).attribute("unit", "m^{-1}"))
            .add("modes", modes(modes))
            .add("embedding", material(0))
            .add(
                "computation",
                computation(MshText.of(skeleton, skeleton.mesh().corners(), centre)));
    int bodies = skeleton.domains().size() - 1;
    List<Hdf5.Item> scatterers = new ArrayList<>();
    for (int d = 1; d <= bodies; d++) {
      scatterers.add(scatterer(skeleton, d));
    }
    if (IntStream.range(0, skeleton.mesh().triangleCount())
        .anyMatch(skeleton.conductors()::isSheet)) {
      scatterers.add(scatterer("sheets", file.group().attribute("name", "conducting sheet")));
    }
    for (int i = 0; i < scatterers.size(); i++) {
      root.add(scatterers.size() == 1 ? "scatterer" : "scatterer_" + (i + 1), scatterers.get(i));
    }
    return file.bytes(root);
  }

  private static String version() {
    Bundle bundle = FrameworkUtil.getBundle(TMatrixFile.class);
    return bundle == null ? "unknown" : bundle.getVersion().toString();
  }

  private Hdf5.Item modes(List<Mode> modes) {
    List<String> kinds = modes.stream().map(m -> m.isElectric() ? "electric" : "magnetic").toList();
    return file.group()
        .add("l", file.integers(modes.stream().mapToInt(Mode::l).toArray()))
        .add("m", file.integers(modes.stream().mapToInt(Mode::m).toArray()))
        .add("polarization", file.texts(kinds, modes.size()));
  }

  private Hdf5.Item computation(String mesh) {
    return file.group()
        .attribute("method", "BEM, Boundary Element Method")
        .attribute("software", "juncta=" + version())
        .add("mesh.msh", file.texts(List.of(mesh)).attribute("unit", "m"));
  }

  private Hdf5.Item scatterer(Skeleton skeleton, int d) {
    boolean conducts = skeleton.conductors().isBody(d);
    String kind =
        skeleton.conductors().isPerfectBody(d) ? "perfect conductor" : "surface impedance";
    return scatterer(
        skeleton.domains().get(d).name(),
        conducts ? file.group().attribute("name", kind) : material(d));
  }

  private Hdf5.Item scatterer(String name, Hdf5.Item material) {
    return file.group()
        .attribute("name", name)
        .add("geometry", file.group().attribute("unit", "m"))
        .add("material", material);
  }

  /** Frequencies of a lower order are filled up with zeros. */
  private Hdf5.Item entries(int size) {
    double[] parts = new double[2 * matrices.size() * size * size];
    for (int f = 0; f < matrices.size(); f++) {
      ComplexMatrix entries = matrices.get(f).entries();
      for (int row = 0; row < entries.rows(); row++) {
        for (int column = 0; column < entries.rows(); column++) {
          int at = 2 * ((f * size + row) * size + column);
          parts[at] = entries.re(column)[row];
          parts[at + 1] = entries.im(column)[row];
        }
      }
    }
    return file.complexes(
        parts, IntStream.concat(IntStream.of(sweep), IntStream.of(size, size)).toArray());
  }

  private Hdf5.Item material(int domain) {
    return file.group()
        .add("relative_permittivity", conjugates(domain, Medium::epsilon))
        .add("relative_permeability", conjugates(domain, Medium::mu));
  }

  private Hdf5.Item conjugates(int domain, Function<Medium, Complex> property) {
    return file.complexes(
        matrices.stream()
            .map(t -> property.apply(t.scene().medium(domain)).conjugate())
            .flatMapToDouble(value -> DoubleStream.of(value.re(), value.im()))
            .toArray(),
        sweep);
  }
}
