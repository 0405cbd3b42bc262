package org.juncta.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.Complex;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.study.Case;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Document;
import org.juncta.study.model.DomainShapes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaterialsTest {
  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void setUp() {
    bench = new Bench(folder);
  }

  /** The real permittivity of each bounded domain. */
  private List<Double> epsilons(String materials) {
    return bench.scene("materials=" + materials).media().stream()
        .skip(1)
        .map(medium -> medium.epsilon().re())
        .toList();
  }

  @Test
  void modelsComposeWhateverTheirOrder() {
    Scene scene =
        bench.scene(
            "frequency=1 GHz",
            "materials.top={conductivity: 0.05563, loss-tangent: 0.1, epsilon: 4}",
            "materials.bottom={index: 3, mu: 2}",
            "background={index: 1.5}");
    assertEquals(0, scene.medium(1).epsilon().minus(new Complex(4, -1.4)).abs(), 1e-4);
    assertEquals(new Medium(Complex.real(4.5), Complex.real(2)), scene.medium(2));
    assertEquals(Complex.real(2.25), scene.medium(0).epsilon());
  }

  @Test
  void gainNeedsToBeMeant() {
    String gain = "materials.top.epsilon=4+0.1i";
    bench.refuses("'convention: exp(-iwt)'", gain);
    bench.refuses("gain", "materials.top.mu=1+0.1i");
    bench.refuses(
        "negative imaginary part is gain", "convention=exp(-iwt)", "materials.top.epsilon=4-i");
    assertEquals(0.1, bench.scene(gain, "gain=true").medium(1).epsilon().im());
    assertEquals(0.1, bench.scene(gain, "materials.top.gain=yes").medium(1).epsilon().im());
    assertEquals(-0.1, bench.scene(gain, "convention=exp(-iwt)").medium(1).epsilon().im());
  }

  @Test
  void refusesMaterialsThatMakeNoSense() {
    bench.refuses("takes neither perfect conductors nor impedances", "materials.top=PEC");
    bench.refuses("either epsilon or index", "materials.top.index=2");
    bench.refuses("goes with 'index'", "materials.top.extinction=2");
    bench.refuses("missing", "materials.top={epsilon: }");
    bench.refuses("says nothing", "materials.top={}");
    bench.refuses("not zero", "materials.top.epsilon=0");
    bench.refuses("must be lossless", "background.epsilon=2-0.1i");
    bench.refuses("did you mean 'epsilon'?", "materials.top={permittivity: 2}");
  }

  @Test
  void lastFrequencyOfASweepIsCheckedBeforeTheFirstIsSolved() {
    bench.write("glass.csv", "nm,n\n400,1.5\n800,1.4");
    bench.refuses("needs 900 nm", "materials.top={file: glass.csv}", "wavelength=[500 nm, 900 nm]");
  }

  @Test
  void domainsGoByNameNumberOrWildcard() {
    assertEquals(List.of(2.0, 3.0), epsilons("{2: {epsilon: 3}, TOP: {epsilon: 2}}"));
    assertEquals(List.of(5.0, 1.0), epsilons("{'*': {epsilon: 5}, bottom: vacuum}"));
    assertEquals(List.of(5.0, 5.0), epsilons("{all: {epsilon: 5}, top: {epsilon: 5}}"));
    bench.refuses("no material for the domain 'bottom'", "materials.bottom=null");
    bench.refuses("did you mean 'bottom'?", "materials.botom={epsilon: 2}");
    bench.refuses("no domain of this name", "materials={7: {epsilon: 2}, '*': vacuum}");
  }

  @Test
  void domainInTwoGroupsMustBeSettled() {
    bench.refuses("has the material 'top' already", "materials.all={epsilon: 9}");
    assertEquals(
        List.of(7.0, 9.0),
        epsilons(
            "{all: {epsilon: 9}, top: {epsilon: 2}, tip: {epsilon: 7, inside: [.1, .1, .1]}}"));
  }

  @Test
  void unnamedDomainsGoBySurfacesOrPoints() {
    bench.skeleton = Solids.nested();
    List<Double> expected = List.of(2.0, 3.0);
    assertEquals(expected, epsilons("{outer: {epsilon: 2}, inner: {epsilon: 3}}"));
    String placed =
        "{shell: {epsilon: 2, bounded-by: [inner, outer]}, core: {epsilon: 3, inside: [1.2, 1.2,"
            + " 1.2]}}";
    assertEquals(expected, epsilons(placed));
    assertEquals(
        List.of("background", "shell", "core"),
        bench.scene("materials=" + placed).skeleton().domains().stream()
            .map(Domain::name)
            .toList());
    bench.refuses("in the background", "materials={a: {epsilon: 2, inside: [9, 9, 9]}}");
    bench.refuses("on a surface", "materials={a: {epsilon: 2, inside: [1.5, 1.5, 1]}}");
    bench.refuses("did you mean 'inner'?", "materials={a: {epsilon: 2, bounded-by: iner}}");
    bench.refuses("'domain-2' (around [", "materials={domain-1: {epsilon: 2}}");
  }

  @Test
  void sharedSurfaceAloneNamesNoDomain() {
    bench.refuses("border on 'top', 'bottom'", "materials={a: {epsilon: 2, bounded-by: seam}}");
  }

  @Test
  void reportedPointsLieInTheirDomains() {
    for (Skeleton skeleton : List.of(Solids.pair(), Solids.nested())) {
      for (int d = 1; d <= 2; d++) {
        Vector3 point = Document.settingsOf(new DomainShapes(skeleton).pointInside(d)).position();
        assertEquals(d, skeleton.domainAt(point));
      }
    }
  }

  @Test
  void meshSizeFollowsTheShortestWavelengthInEachMaterial() {
    bench.solve(
        "wavelength=[12, 6]",
        "materials={TOP: {index: 3}, '*': {conductivity: 1e7}}",
        "mesh={per-wavelength: 10, size: 50 cm, parameters: {h: 1, H: 2}, time-limit: 2 min}");
    MeshOptions options = bench.loads.get(0);
    assertEquals(0.2, options.size().applyAsDouble(List.of("top", "1")), 1e-15);
    assertEquals(0.12, options.size().applyAsDouble(List.of()), 1e-15);
    assertEquals(0.5, options.backgroundSize());
    assertEquals(Map.of("h", 1.0, "H", 2.0), options.parameters());
    assertEquals(Duration.ofMinutes(2), options.timeLimit());
  }

  @Test
  void coarseMeshIsWarnedOf() {
    assertEquals(List.of(), bench.solve().summary().warnings());
    bench.solve("wavenumber=[0.1, 0.6]");
    assertTrue(bench.log.has("edges per wavelength: 4.3 in 'bottom')"), bench.log.lines::toString);
    assertFalse(bench.log.has("skin depth"));
    bench.solve("materials.top={conductivity: 1e7}");
    assertFalse(bench.log.has("skin depth"));
    bench.solve("materials.top={epsilon: -2500-100i}");
    assertTrue(bench.log.has("too coarse for the skin depth"));
  }

  @Test
  void checkDescribesACaseOrAMeshAlone() {
    String report = bench.check(bench.with(), bench.log).report().replaceAll(" +", " ");
    for (String part :
        List.of(
            "top top, 1, all, 3 0.166667 4 2 1 36.8",
            "top bottom 1 0.5 seam",
            "3 edges: 3 where 3 interfaces meet",
            "smallest angle 45.0",
            "Unknowns: 18")) {
      assertTrue(report.contains(part), part + " in\n" + report);
    }
    bench.skeleton = Solids.nested();
    Case mesh = bench.ofGeometry(List.of(bench.write("a: \"b\".stl", "")));
    assertTrue(bench.check(mesh, bench.log).report().contains(" 120.167 "));
    assertEquals(List.of(), bench.assembled);
  }
}
