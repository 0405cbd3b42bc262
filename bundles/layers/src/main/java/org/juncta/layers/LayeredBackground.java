package org.juncta.layers;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.algebra.DenseKernels;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.RemainderKernels;
import org.juncta.api.background.Background;
import org.juncta.api.background.DirectWaves;
import org.juncta.api.background.Green;
import org.juncta.api.background.Layer;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.background.Outflow;
import org.juncta.api.feature.Feature;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Superposition;
import org.juncta.api.post.FarField;
import org.juncta.api.post.Solution;
import org.juncta.geometry.Vector3;
import org.juncta.layers.field.LayeredDipole;
import org.juncta.layers.field.LayeredFarField;
import org.juncta.layers.field.LayeredGreen;
import org.juncta.layers.field.LayeredPlaneWave;
import org.juncta.layers.field.WaveWork;
import org.juncta.layers.fit.Fitting;
import org.juncta.layers.stack.Stack;
import org.juncta.layers.table.LayerTables;
import org.juncta.settings.Spelling;

/** Flat layers without end, across the z axis. */
final class LayeredBackground implements Background {
  /** The least cosine of a plane wave's angle with the z axis. */
  private static final double GRAZING = 1e-4;

  private final List<Layer> layers;
  private final DenseKernels dense;
  private final RemainderKernels remainders;

  /** A sweep keeps all its scenes, and need not keep their tables. */
  private SoftReference<LayerTables> kept = new SoftReference<>(null);

  LayeredBackground(List<Layer> layers, DenseKernels dense, RemainderKernels remainders) {
    this.layers = List.copyOf(layers);
    this.dense = dense;
    this.remainders = remainders;
  }

  private synchronized LayerTables tables(Scene scene) {
    LayerTables tables = kept.get();
    if (tables == null || tables.stack().wavenumber() != scene.wavenumber()) {
      tables = new LayerTables(new Stack(layers, scene.wavenumber()), dense, remainders);
      kept = new SoftReference<>(tables);
    }
    return tables;
  }

  @Override
  public List<Layer> layers() {
    return layers;
  }

  @Override
  public List<Feature> features() {
    return List.of(Feature.LAYERS);
  }

  @Override
  public List<Double> parameters() {
    Medium none = new Medium(Complex.ZERO, Complex.ZERO);
    return layers.stream()
        .flatMap(
            layer -> {
              Complex epsilon = layer.medium().orElse(none).epsilon();
              Complex mu = layer.medium().orElse(none).mu();
              return Stream.of(layer.top(), epsilon.re(), epsilon.im(), mu.re(), mu.im());
            })
        .toList();
  }

  @Override
  public Skeleton fitted(Skeleton skeleton, Monitor monitor) {
    return Fitting.of(skeleton, layers, monitor);
  }

  @Override
  public Medium mediumAt(Scene scene, Vector3 point) {
    Stack stack = tables(scene).stack();
    double z = scene.wavenumber() * point.z();
    double within = Math.max(stack.plane(0, -1), Math.min(stack.plane(stack.size() - 1, 1), z));
    return stack.medium(stack.layerAt(within));
  }

  @Override
  public PlaneWave planeWave(Scene scene, Vector3 direction, ComplexVector3 polarisation) {
    if (Math.abs(direction.z()) < GRAZING) {
      throw new BadInputException(
          "a plane wave cannot run along the layers; give its direction a part along z");
    }
    Layer origin = layers.get(direction.z() > 0 ? 0 : layers.size() - 1);
    if (!origin.isClear()) {
      throw new BadInputException(
          "a plane wave that travels towards %sz comes from the layer %s, which %s. Send it from the other side, as with direction: [0, 0, %s1]"
              .formatted(
                  direction.z() > 0 ? "+" : "-",
                  Spelling.quoted(origin.name()),
                  origin.medium().isEmpty() ? "is a ground" : "is not lossless",
                  direction.z() > 0 ? "-" : ""));
    }
    Medium medium = origin.medium().orElseThrow();
    return new PlaneWave(
        direction, polarisation, scene.wavenumber() * medium.index().re(), medium.impedance().re());
  }

  @Override
  public Green green(Scene scene, int domain) {
    return domain == 0
        ? new LayeredGreen(scene, tables(scene))
        : new Green.Homogeneous(scene.medium(domain));
  }

  @Override
  public IncidentField dress(Scene scene, IncidentField bare) {
    if (!bare.liesIn(0)) {
      return bare;
    }
    if (bare instanceof Superposition sum) {
      return new Superposition(sum.parts().stream().map(part -> dress(scene, part)).toList());
    }
    if (bare instanceof PlaneWave wave) {
      return new LayeredPlaneWave(
          tables(scene).stack(), planeWave(scene, wave.direction(), wave.polarisation()));
    }
    if (bare instanceof Dipole dipole) {
      requireWithinALayer(dipole);
      new LayeredGreen(scene, tables(scene))
          .requireInReach("the bodies and a dipole span", dipole.singularities());
      return new LayeredDipole(tables(scene), dipole);
    }
    throw new BadInputException(
        "among layers a source must be made of plane waves, dipoles and gaps");
  }

  private void requireWithinALayer(Dipole dipole) {
    double z = dipole.position().z();
    Layer own =
        layers.stream().filter(layer -> z <= layer.top() + dipole.core()).findFirst().orElseThrow();
    if (z >= own.top() - dipole.core()) {
      throw new BadInputException(
          "a dipole lies on the top of the layer "
              + Spelling.quoted(own.name())
              + ", where its field depends on the side; move it into a layer");
    }
    if (own.medium().isEmpty()) {
      throw new BadInputException(
          "a dipole lies in the ground " + Spelling.quoted(own.name()) + ", which holds no field");
    }
  }

  @Override
  public FarField farField(Scene scene, MeshCurrents currents, DirectWaves direct) {
    return LayeredFarField.of(scene, tables(scene), currents, direct);
  }

  @Override
  public FarField withDipoles(Scene scene, FarField scattered, List<Dipole> dipoles) {
    return ((LayeredFarField) scattered).with(dipoles);
  }

  @Override
  public double extinguished(Solution solution, FarField field) {
    Scene scene = solution.scene();
    return WaveWork.on(solution, tables(scene).stack(), dress(scene, solution.incident()));
  }

  @Override
  public Outflow outgoing(Solution solution, FarField field, Monitor monitor) {
    return ((LayeredFarField) field).outflow();
  }

  @Override
  public Map<String, Double> collected(Scene scene, FarField field, double aperture) {
    return ((LayeredFarField) field).collected(aperture);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LayeredBackground that && layers.equals(that.layers);
  }

  @Override
  public int hashCode() {
    return layers.hashCode();
  }
}
