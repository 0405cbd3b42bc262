package org.juncta.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaneWaveSourceTest {
  private static final Scene WATER = scene(new Medium(Complex.real(4), Complex.ONE));

  private static Scene scene(Medium background) {
    TriangleMesh none = new TriangleMesh(new double[0], new int[0]);
    return new Scene(
        new Skeleton(none, new int[0], new int[0], List.of(Domain.BACKGROUND), Map.of()),
        3,
        List.of(background));
  }

  private static PlaneWave wave(String yaml) {
    return (PlaneWave) new PlaneWaveSource().read(Document.settingsOf(yaml)).in(WATER);
  }

  @Test
  void defaultRunsAlongZInTheBackground() {
    assertEquals(
        new PlaneWave(new Vector3(0, 0, 1), ComplexVector3.real(new Vector3(1, 0, 0)), 6, 0.5),
        wave(""));
  }

  @Test
  void takesAnyDirectionAndAComplexPolarisation() {
    PlaneWave wave = wave("{direction: [3, 4, 0], polarization: [0.8, -0.6, -i], amplitude: 2i}");
    assertEquals(0, wave.direction().distance(new Vector3(0.6, 0.8, 0)), 1e-15);
    ComplexVector3 expected = new ComplexVector3(new Vector3(0, 0, 2), new Vector3(1.6, -1.2, 0));
    assertEquals(0, wave.polarisation().minus(expected).absSquared(), 1e-28);
  }

  @Test
  void roundedPolarisationIsMadeTransverse() {
    PlaneWave wave = wave("{direction: [0.5, 0, 0.866], polarisation: [0.866, 0, -0.499]}");
    assertEquals(0, wave.polarisation().dot(wave.direction()).abs(), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "direction: [0, 0, 0]",
        "direction: [1, 0, 0]",
        "direction: [0, i, 1]",
        "direction: [0, 1]",
        "polarisation: [1, 0, 1]",
        "polarisation: [0, 0, 0]",
        "amplitude: 0",
        "angle: 3",
        "theta: 200",
        "theta: [0, 10]",
        "polarisation: te",
        "{theta: 10, direction: [0, 0, 1]}"
      })
  void refuses(String yaml) {
    assertThrows(BadInputException.class, () -> wave(yaml));
  }

  @Test
  void anglesAndKindsStandForOneWaveEach() {
    List<PlaneWave> waves =
        new PlaneWaveSource()
                .readEach(
                    Document.settingsOf(
                        "{theta: {from: 0, to: 30, step: 30}, phi: 90, polarisation: [s, P]}"))
                .stream()
                .map(source -> (PlaneWave) source.in(WATER))
                .toList();
    double root = Math.sqrt(0.75);
    List<Vector3> fields =
        List.of(
            new Vector3(-1, 0, 0),
            new Vector3(0, 1, 0),
            new Vector3(-1, 0, 0),
            new Vector3(0, root, -0.5));
    assertEquals(4, waves.size());
    for (int i = 0; i < 4; i++) {
      Vector3 way = i < 2 ? new Vector3(0, 0, 1) : new Vector3(0, 0.5, root);
      assertEquals(0, waves.get(i).direction().distance(way), 1e-15);
      assertEquals(0, waves.get(i).polarisation().re().distance(fields.get(i)), 1e-15);
    }
  }
}
