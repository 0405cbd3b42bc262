package org.juncta.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.background.Background;
import org.juncta.api.background.Diffraction;
import org.juncta.api.background.DirectWaves;
import org.juncta.api.background.Green;
import org.juncta.api.background.Layer;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.background.Outflow;
import org.juncta.api.feature.Feature;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Bloch;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarField;
import org.juncta.api.post.Solution;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;
import org.juncta.lattice.ewald.EwaldNeighbours;
import org.juncta.lattice.field.Outgoing;
import org.juncta.lattice.field.PeriodicGreen;
import org.juncta.lattice.fit.Walls;

/** Free space or layers, in which the bodies repeat along a lattice. */
final class PeriodicBackground implements Background {
  /** The least cosine of a plane wave's angle with the z axis. */
  private static final double GRAZING = 1e-4;

  private final UnitCell cell;
  private final Background bare;
  private final EwaldNeighbours.HotLoops kernels;

  PeriodicBackground(UnitCell cell, Background bare, EwaldNeighbours.HotLoops kernels) {
    this.cell = cell;
    this.bare = bare;
    this.kernels = kernels;
  }

  @Override
  public List<Layer> layers() {
    return bare.layers();
  }

  @Override
  public List<Feature> features() {
    return Stream.concat(Stream.of(Feature.LATTICE), bare.features().stream()).toList();
  }

  @Override
  public List<Double> parameters() {
    return Stream.concat(Arrays.stream(cell.numbers()).boxed(), bare.parameters().stream())
        .toList();
  }

  @Override
  public Skeleton fitted(Skeleton skeleton, Monitor monitor) {
    return bare.fitted(Walls.joined(skeleton, cell, monitor), monitor);
  }

  @Override
  public Medium mediumAt(Scene scene, Vector3 point) {
    return bare.mediumAt(scene, point);
  }

  @Override
  public PlaneWave planeWave(Scene scene, Vector3 direction, ComplexVector3 polarisation) {
    if (Math.abs(direction.z()) < GRAZING) {
      throw new BadInputException(
          "a plane wave cannot run along the lattice; give its direction a part along z");
    }

    return bare.planeWave(scene, direction, polarisation);
  }

  @Override
  public Green green(Scene scene, int domain) {
    return green(scene, domain, Bloch.ZERO);
  }

  @Override
  public Green green(Scene scene, int domain, Bloch bloch) {
    Skeleton skeleton = scene.skeleton();
    return domain == 0 || (skeleton.crossesWalls(domain) && !skeleton.conductors().isBody(domain))
        ? periodic(scene, domain, bloch)
        : bare.green(scene, domain);
  }

  private PeriodicGreen periodic(Scene scene, int domain, Bloch bloch) {
    return new PeriodicGreen(scene, domain, cell, bloch, bare.green(scene, domain), kernels);
  }

  @Override
  public IncidentField dress(Scene scene, IncidentField source) {
    if (!(source instanceof PlaneWave)) {
      throw new BadInputException("on a lattice a source must be one plane wave");
    }
    return bare.dress(scene, source);
  }

  @Override
  public List<Diffraction> orders(Solution solution) {
    Scene scene = solution.scene();
    IncidentField dressed = dress(scene, solution.incident());
    PeriodicGreen green = periodic(scene, 0, Bloch.of(scene, solution.incident()));
    return new Outgoing(green, cell, solution, dressed).orders();
  }

  @Override
  public List<Double> anomalies(Scene scene, IncidentField source) {
    List<Medium> outer =
        layers().isEmpty()
            ? List.of(scene.medium(0))
            : Stream.of(layers().get(0), layers().get(layers().size() - 1))
                .flatMap(layer -> layer.medium().stream())
                .toList();
    Vector3 slant = Bloch.of(scene, source).vector().times(1 / scene.wavenumber());
    List<Double> found = new ArrayList<>();
    for (Medium medium : outer) {
      double index = medium.index().re();
      // A weak loss only rounds the kink.
      double reach = -medium.index().im() < 0.01 * index ? 2 * (index + slant.length()) : 0;
      for (Vector3 order :
          cell.reciprocal().reduced().near(Vector3.ZERO, reach * scene.wavenumber())) {
        // The roots of |κ slant + order| = κ index.
        double half = slant.dot(order);
        double square = order.dot(order);
        double root = Math.sqrt(half * half + square * (index * index - slant.dot(slant)));
        DoubleStream.of(square / (root - half), square / (-root - half))
            .filter(wavenumber -> wavenumber > 0 && Double.isFinite(wavenumber))
            .forEach(found::add);
      }
    }
    return found;
  }

  private static BadInputException noFarField() {
    return new BadInputException("a lattice has no far field, but orders; see the output 'orders'");
  }

  @Override
  public FarField farField(Scene scene, MeshCurrents currents, DirectWaves direct) {
    throw noFarField();
  }

  @Override
  public FarField withDipoles(Scene scene, FarField scattered, List<Dipole> dipoles) {
    throw noFarField();
  }

  @Override
  public double extinguished(Solution solution, FarField field) {
    throw noFarField();
  }

  @Override
  public Outflow outgoing(Solution solution, FarField field, Monitor monitor) {
    throw noFarField();
  }

  @Override
  public Map<String, Double> collected(Scene scene, FarField field, double aperture) {
    throw noFarField();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PeriodicBackground that
        && cell.equals(that.cell)
        && bare.equals(that.bare);
  }

  @Override
  public int hashCode() {
    return Objects.hash(cell, bare);
  }
}
