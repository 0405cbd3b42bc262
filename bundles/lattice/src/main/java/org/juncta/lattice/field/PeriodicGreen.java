package org.juncta.lattice.field;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Neighbours;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.Remainder;
import org.juncta.api.assembly.Repetition;
import org.juncta.api.background.Green;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Bloch;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Balls;
import org.juncta.geometry.Box;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;
import org.juncta.lattice.ewald.EwaldNeighbours;
import org.juncta.lattice.wave.Harmonics;
import org.juncta.lattice.wave.OrderSum;
import org.juncta.lattice.wave.Profile;
import org.juncta.settings.Numbers;
import org.juncta.settings.Units;

/** The Green function of a domain that goes on through all cells, at one Bloch vector. */
public final class PeriodicGreen implements Green {
  /** The tables grow with the square of this. */
  private static final int MOST_WAVELENGTHS = 30;

  /**
   * Over the root of the cell's area. From this far above the currents, few orders give their
   * field.
   */
  private static final double CLEAR = 0.5;

  private final Scene scene;
  private final UnitCell cell;
  private final Bloch bloch;
  private final Green bare;
  private final EwaldNeighbours.HotLoops kernels;
  private final int[] triangles;
  private final Map<Double, Harmonics> byAccuracy = new ConcurrentHashMap<>();

  public PeriodicGreen(
      Scene scene,
      int domain,
      UnitCell cell,
      Bloch bloch,
      Green bare,
      EwaldNeighbours.HotLoops kernels) {
    this.scene = scene;
    this.cell = cell.reduced();
    this.bloch = bloch;
    this.bare = bare;
    this.kernels = kernels;
    Skeleton skeleton = scene.skeleton();
    triangles =
        IntStream.range(0, skeleton.mesh().triangleCount())
            .filter(t -> skeleton.behind(t) == domain || skeleton.front(t) == domain)
            .toArray();
    bare.media().stream().map(Medium::index).forEach(this::requireFewWavelengths);
  }

  private void requireFewWavelengths(Complex index) {
    double wavelengths =
        cell.second().length() * scene.wavenumber() * Math.abs(index.re()) / (2 * Math.PI);
    if (wavelengths > MOST_WAVELENGTHS && Math.abs(index.im()) < 0.4 * Math.abs(index.re())) {
      throw new LimitException(
          "lattice: a cell of %s is %s wavelengths long in the index %s, and the limit is %d. Check the units of the lattice and of the wavelength"
              .formatted(
                  Units.LENGTH.format(cell.second().length(), 3),
                  Numbers.format(wavelengths, 3),
                  Numbers.format(index.re(), 3),
                  MOST_WAVELENGTHS));
    }
  }

  private Harmonics harmonics(double accuracy) {
    return byAccuracy.computeIfAbsent(
        accuracy, any -> new Harmonics(scene, cell, bloch, bare, triangles, accuracy));
  }

  /** Those for fields. */
  Harmonics harmonics() {
    return harmonics(OperatorOptions.DEFAULT_QUADRATURE);
  }

  /** Those that hold triangles. */
  List<Integer> regions() {
    return Arrays.stream(triangles).map(bare::region).sorted().distinct().boxed().toList();
  }

  Box box() {
    return Balls.around(scene.skeleton().mesh(), triangles).tree(triangles.length).box();
  }

  EwaldNeighbours.Coverage extent(int region) {
    int[] own = Arrays.stream(triangles).filter(t -> bare.region(t) == region).toArray();
    Balls balls = Balls.around(scene.skeleton().mesh(), own);
    return new EwaldNeighbours.Coverage(
        balls.tree(own.length).box(),
        IntStream.range(0, own.length).mapToDouble(balls::radius).max().orElseThrow(),
        CLEAR * Math.sqrt(cell.area()));
  }

  /** That of the direct waves which leave a region's triangles in a direction. */
  Profile leaving(int region, int direction) {
    Box box = extent(region).box();
    return new Profile(region, direction, (direction > 0 ? box.high() : box.low()).z());
  }

  EwaldNeighbours neighbours(int region, double accuracy) {
    Complex wavenumber = media().get(region).index().times(scene.wavenumber());
    return new EwaldNeighbours(cell, bloch, wavenumber, extent(region), accuracy, kernels);
  }

  @Override
  public List<Medium> media() {
    return bare.media();
  }

  @Override
  public int region(int triangle) {
    return bare.region(triangle);
  }

  /** One cell's direct field is not told apart from the others'. */
  @Override
  public int region(Vector3 point) {
    return NOWHERE;
  }

  @Override
  public boolean isGrounded(int triangle) {
    return bare.isGrounded(triangle);
  }

  @Override
  public Optional<Remainder> remainder(double accuracy) {
    return harmonics(accuracy).remainder().flatMap(rest -> rest.remainder(accuracy));
  }

  @Override
  public Optional<Repetition> repetition(double accuracy) {
    return Optional.of(new Copies(accuracy));
  }

  @Override
  public List<Field> added(MeshCurrents currents, List<Vector3> points, Monitor monitor) {
    return new CellField(this, currents).at(points, monitor);
  }

  private final class Copies implements Repetition {
    private final double accuracy;

    Copies(double accuracy) {
      this.accuracy = accuracy;
    }

    @Override
    public UnitCell cell() {
      return cell;
    }

    @Override
    public Bloch bloch() {
      return bloch;
    }

    @Override
    public Neighbours neighbours(int region) {
      return PeriodicGreen.this.neighbours(region, accuracy);
    }

    @Override
    public Optional<LinearOperator> orders(Basis basis) {
      return OrderSum.of(harmonics(accuracy), basis, kernels.dense());
    }

    /**
     * Each order has four moments of each function that it reaches, which is about half of them.
     */
    @Override
    public long estimateBytes(Basis basis) {
      double orders = bare.strata().isPresent() ? harmonics(accuracy).count() : 0;
      return (long) (16 * 4 * orders * basis.size())
          + regions().stream()
              .mapToLong(region -> PeriodicGreen.this.neighbours(region, accuracy).estimateBytes())
              .sum();
    }
  }
}
