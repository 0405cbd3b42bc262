package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.study.Case;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class OutputFilesTest extends SolvingTest {
  private static final String SMALL = "wavenumber: 1\nmaterials: {1: {epsilon: 3}}";

  private static List<Element> elements(Path xml, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static String text(Path vtu, String name) throws Exception {
    return elements(vtu, "DataArray").stream()
        .filter(array -> array.getAttribute("Name").equals(name))
        .findFirst()
        .orElseThrow()
        .getTextContent();
  }

  private static ByteBuffer array(Path vtu, String name) throws Exception {
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(text(vtu, name)));
    assertEquals(bytes.getLong(), bytes.remaining());
    return bytes.slice();
  }

  private static Vector3 next(ByteBuffer floats) {
    return new Vector3(floats.getFloat(), floats.getFloat(), floats.getFloat());
  }

  @Test
  void currentsOnCubesOfVacuumAreThoseOfTheIncidentWave() throws Exception {
    Body body = Body.twoCubes(3).flipped(new Random(1));
    Path vtu =
        solve(caseOf(body, "wavenumber: 1\nmaterials: {'*': {epsilon: 1}}"))
            .folder()
            .resolve("currents.vtu");
    double[] points = new double[3 * body.nodes().size()];
    array(vtu, "points").asDoubleBuffer().get(points);
    ByteBuffer corners = array(vtu, "connectivity");
    ByteBuffer outside = array(vtu, "domain_outside");
    ByteBuffer[] m = {array(vtu, "m_re"), array(vtu, "m_im")};
    ByteBuffer[] j = {array(vtu, "j_re"), array(vtu, "j_im")};
    double solidAngle = 0;
    double worst = 0;
    for (int t = 0; t < body.faces().size(); t++) {
      Triangle triangle =
          new Triangle(
              Vector3.at(points, corners.getInt()),
              Vector3.at(points, corners.getInt()),
              Vector3.at(points, corners.getInt()));
      Complex phase = Complex.polar(1, -triangle.centroid().z());
      ComplexVector3 magnetic = ComplexVector3.real(new Vector3(1, 0, 0).cross(triangle.normal()));
      ComplexVector3 electric = ComplexVector3.real(triangle.normal().cross(new Vector3(0, 1, 0)));
      ComplexVector3 scaled =
          new ComplexVector3(next(j[0]), next(j[1])).times(Complex.real(Vacuum.IMPEDANCE));
      double squared =
          new ComplexVector3(next(m[0]), next(m[1])).minus(magnetic.times(phase)).absSquared()
              + scaled.minus(electric.times(phase)).absSquared();
      worst = Math.max(worst, Math.sqrt(squared));
      solidAngle += outside.getInt() == 0 ? triangle.solidAngle(new Vector3(0.5, 0.5, 0.5)) : 0;
    }
    assertFalse(corners.hasRemaining());
    assertEquals(4 * Math.PI, solidAngle, 1e-9, "the outer surface faces outwards");
    assertAtMost(0.1, worst, "currents");
  }

  @Test
  void everyRunOfASweepHasItsRowsAndItsCurrents() throws Exception {
    Vector3 x = new Vector3(1, 0, 0);
    Vector3 z = new Vector3(0, 0, 1);
    Solved solved =
        solve(
            caseOf(Body.blocks(1, 2, "1"), SMALL)
                .with("wavenumber", "[1, 2]")
                .with("sources", List.of(planeWave(z, x), planeWave(x, z)).toString())
                .with("outputs.rcs", "{theta: 30, phi: 10}"));
    assertArrayEquals(new double[] {0, 1, 0, 1}, solved.column("source"));
    assertArrayEquals(new double[] {1, 1, 1, 1}, solved.column("converged"));
    List<Element> listed = elements(solved.folder().resolve("currents.pvd"), "DataSet");
    assertEquals(4, listed.size());
    for (int run = 0; run < 4; run++) {
      Path vtu = solved.folder().resolve(listed.get(run).getAttribute("file"));
      double frequency = Vacuum.frequency(run < 2 ? 1 : 2);
      assertEquals(frequency, Double.parseDouble(text(vtu, "frequency_hz")), 1e-6);
      assertEquals(run % 2, Double.parseDouble(text(vtu, "source")));
      assertEquals(frequency, solved.column("frequency_hz")[run], 1e-6);
      assertEquals(10 * Math.log10(solved.rcs()[run]), solved.column("rcs_dbsm")[run], 1e-12);
    }
  }

  @Test
  void runsThatDidNotConvergeAreKeptAndMarked() throws Exception {
    Path out = fresh("");
    Case input = caseOf(Body.blocks(1, 2, "1"), SMALL).with("solver.max-iterations", "2");
    assertFalse(study.solve(input, out, Monitor.SILENT).converged());
    assertArrayEquals(new double[74], Measures.column(out.resolve("rcs.csv"), "converged"));
    assertEquals(0, Double.parseDouble(text(out.resolve("currents.vtu"), "converged")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{rcs: {teta: 5}}", "{rcs: {phi: []}}", "{currents: {a: 1}}", "{rcs: 5}"})
  void badSettingsAreRefusedBeforeTheSolve(String outputs) {
    Case input = caseOf(Body.blocks(1, 1, "1"), SMALL).with("outputs", outputs);
    assertThrows(BadInputException.class, () -> study.check(input, Monitor.SILENT));
  }
}
