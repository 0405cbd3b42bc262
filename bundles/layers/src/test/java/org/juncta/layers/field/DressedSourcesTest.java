package org.juncta.layers.field;

import static org.juncta.layers.Stacks.WAVENUMBER;
import static org.juncta.layers.Stacks.epsilon;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.juncta.algebra.Complex;
import org.juncta.algebra.GaussLegendre;
import org.juncta.api.background.Layer;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.PlaneWave;
import org.juncta.geometry.Vector3;
import org.juncta.layers.Stacks;
import org.juncta.layers.table.LayerTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DressedSourcesTest {
  private static final Vector3 Z = new Vector3(0, 0, 1);
  private final Random random = new Random(7);

  private Vector3 vector(double size) {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .times(size);
  }

  private static Dipole dipole(
      LayerTables tables, Vector3 at, ComplexVector3 current, boolean isMagnetic) {
    Medium medium = tables.stack().medium(tables.stack().layerAt(WAVENUMBER * at.z()));
    return new Dipole(
        0, at, current, isMagnetic, medium.index().times(WAVENUMBER), medium.impedance(), 1e-12);
  }

  private Dipole anyDipole(LayerTables tables) {
    return dipole(
        tables, vector(0.3), new ComplexVector3(vector(1), vector(1)), random.nextBoolean());
  }

  private static double size(Field field) {
    return Math.sqrt(field.electric().absSquared() + field.magnetic().absSquared());
  }

  private static void assertAlike(Field expected, Field actual, double tolerance) {
    assertEquals(
        0, size(actual.plus(expected.times(Complex.real(-1)))) / size(expected), tolerance);
  }

  /** What is continuous: E and H along the layers, and D and B across them. */
  private static Field continuous(Field field, Medium medium) {
    return new Field(
        lifted(field.electric(), medium.epsilon()), lifted(field.magnetic(), medium.mu()));
  }

  private static ComplexVector3 lifted(ComplexVector3 field, Complex factor) {
    return field.plus(ComplexVector3.real(Z).times(field.dot(Z).times(factor.minus(Complex.ONE))));
  }

  private void assertMeetsTheInterfaces(List<Layer> layers, IncidentField field, double tolerance) {
    for (int i = 0; i + 1 < layers.size(); i++) {
      Vector3 on = new Vector3(random.nextDouble(), random.nextDouble(), layers.get(i).top());
      assertAlike(
          continuous(field.at(0, on.minus(Z.times(1e-10))), layers.get(i).medium().orElseThrow()),
          continuous(
              field.at(0, on.plus(Z.times(1e-10))), layers.get(i + 1).medium().orElseThrow()),
          tolerance);
    }
  }

  @Test
  void aPlaneWaveMeetsEveryInterfaceCondition() {
    for (int trial = 0; trial < 40; trial++) {
      List<Layer> layers = Stacks.random(random);
      Vector3 any = vector(1).unit();
      Vector3 way = any.times(Math.signum(any.z()));
      Medium medium = layers.get(0).medium().orElseThrow();
      PlaneWave wave =
          new PlaneWave(
              way,
              new ComplexVector3(vector(1), vector(1)).cross(way),
              WAVENUMBER * medium.index().re(),
              medium.impedance().re());
      assertMeetsTheInterfaces(
          layers, new LayeredPlaneWave(Stacks.tables(layers).stack(), wave), 1e-6);
    }
  }

  @Test
  void aDipoleMeetsThemToo() {
    for (int trial = 0; trial < 12; trial++) {
      List<Layer> layers = Stacks.random(random);
      LayerTables tables = Stacks.tables(layers);
      assertMeetsTheInterfaces(layers, new LayeredDipole(tables, anyDipole(tables)), 2e-4);
    }
  }

  private static Complex reaction(LayerTables tables, Dipole source, Dipole probe) {
    Field field = new LayeredDipole(tables, source).at(0, probe.position());
    return probe.isMagnetic()
        ? field.magnetic().dot(probe.current()).negated()
        : field.electric().dot(probe.current());
  }

  @Test
  void dipolesInAnyLayersAreReciprocal() {
    for (int trial = 0; trial < 12; trial++) {
      LayerTables tables = Stacks.tables(Stacks.random(random));
      Dipole one = anyDipole(tables);
      Dipole other = anyDipole(tables);
      Complex there = reaction(tables, one, other);
      assertEquals(0, reaction(tables, other, one).minus(there).abs() / there.abs(), 1e-4);
    }
  }

  @Test
  void layersOfOneMediumPassTheDirectField() {
    Medium glass = epsilon(2.3, 0);
    LayerTables tables =
        Stacks.tables(Stacks.layers(new double[] {-0.1, 0.1}, glass, glass, glass));
    for (double reach : new double[] {0.01, 0.3, 0.3, 3, 20}) {
      Dipole bare = anyDipole(tables);
      Vector3 point = vector(reach);
      assertAlike(bare.at(0, point), new LayeredDipole(tables, bare).at(0, point), 1e-4);
    }
  }

  @Test
  void aGroundAddsTheImage() {
    LayerTables tables = Stacks.tables(Stacks.layers(new double[] {0}, null, Medium.VACUUM));
    Dipole bare = dipole(tables, Z.times(1e-3), ComplexVector3.real(new Vector3(1, 2, 4)), false);
    Dipole image =
        new Dipole(
            0,
            Z.times(-1e-3),
            ComplexVector3.real(new Vector3(-1, -2, 4)),
            false,
            bare.wavenumber(),
            Complex.ONE,
            0);
    for (Vector3 point :
        List.of(new Vector3(1e-3, 0, 0), new Vector3(2, 1, 0), new Vector3(0, 0.3, 0.5))) {
      assertAlike(
          bare.at(0, point).plus(image.at(0, point)),
          new LayeredDipole(tables, bare).at(0, point),
          1e-4);
    }
  }

  /**
   * The decay rates of Chance, Prock and Silbey over a film on glass, along the real axis. The last
   * film has a backward plasmon.
   */
  @ParameterizedTest
  @CsvSource({
    "-12, -1.3, 100, 0.05",
    "-12, -1.3, 0.04, 0.004",
    "-20, -0.2, 0.1, 0.8",
    "-0.8, -0.02, 0.3, 0.1"
  })
  void aDipoleOverAMetalDecaysAsSommerfeldsIntegralSays(
      double re, double im, double film, double height) {
    Medium metal = epsilon(re, im);
    Medium glass = epsilon(2.25, 0);
    LayerTables tables =
        Stacks.tables(Stacks.layers(new double[] {-film, 0}, glass, metal, Medium.VACUUM));
    for (boolean isUpright : List.of(true, false)) {
      Dipole bare =
          dipole(
              tables,
              Z.times(height),
              ComplexVector3.real(isUpright ? Z : new Vector3(1, 0, 0)),
              false);
      double echo =
          new LayeredDipole(tables, bare)
              .at(0, bare.position())
              .electric()
              .dot(bare.current())
              .re();
      DoubleUnaryOperator integrand =
          s -> {
            Complex up = upright(Complex.ONE, s);
            Complex p = reflected(metal.epsilon(), glass.epsilon(), film, s, true);
            Complex weight =
                isUpright
                    ? p.times(1.5 * s * s)
                    : reflected(metal.epsilon(), glass.epsilon(), film, s, false)
                        .minus(p.times(1 - s * s))
                        .times(0.75);
            return weight.times(s).over(up).times(passed(up, 2 * height)).re();
          };
      // The substitutions take out the root at s = 1.
      double expected =
          1
              + integral(t -> integrand.applyAsDouble(Math.sin(t)) * Math.cos(t), Math.PI / 2)
              + integral(
                  t -> integrand.applyAsDouble(Math.cosh(t)) * Math.sinh(t),
                  Math.log(4 + 20 / height));
      assertEquals(expected, 1 - echo / bare.barePower(), 2e-5 * expected);
    }
  }

  private static Complex upright(Complex epsilon, double s) {
    Complex root = epsilon.minus(Complex.real(s * s)).sqrt();
    return root.im() > 0 ? root.negated() : root;
  }

  private static Complex passed(Complex upright, double way) {
    return upright.times(new Complex(0, -WAVENUMBER * way)).exp();
  }

  private static Complex reflected(
      Complex film, Complex below, double thickness, double s, boolean isP) {
    Complex first = fresnel(Complex.ONE, film, s, isP);
    Complex second = fresnel(film, below, s, isP).times(passed(upright(film, s), 2 * thickness));
    return first.plus(second).over(Complex.ONE.plus(first.times(second)));
  }

  private static Complex fresnel(Complex from, Complex to, double s, boolean isP) {
    Complex one = upright(from, s).times(isP ? to : Complex.ONE);
    Complex other = upright(to, s).times(isP ? from : Complex.ONE);
    return one.minus(other).over(one.plus(other));
  }

  private static double integral(DoubleUnaryOperator function, double end) {
    GaussLegendre rule = new GaussLegendre(8);
    int panels = 4000;
    double sum = 0;
    for (int i = 0; i < panels * rule.size(); i++) {
      sum +=
          rule.weight(i % 8)
              * function.applyAsDouble(end * (Math.floorDiv(i, 8) + rule.point(i % 8)) / panels);
    }
    return sum * end / panels;
  }
}
