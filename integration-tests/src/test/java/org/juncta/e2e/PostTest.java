package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.juncta.it.Folders;
import org.juncta.settings.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code juncta post} on the stored file of each format, and other programs on what it writes. */
class PostTest {
  private static final Path STORED =
      Folders.checkout("integration-tests/src/test/resources/solutions/format-1");

  @TempDir static Path folder;

  @BeforeAll
  static void post() {
    Launch.in(folder)
        .run(
            "post",
            STORED,
            "--out",
            "out",
            "--set",
            "outputs.gmsh-views=true",
            "--set",
            "outputs.report=false",
            "--set",
            """
            outputs.near-field={vtu: true, points: [9, 8, 7], line: {from: [5, 0, 0], to: [8, 0, 4], count: 3},
              plane: {origin: [0, 5, 0], u: [2, 0, 0], v: [0, 0, 3], count: [3, 4]},
              grid: [{x: [5, 6, 7], y: [5, 6], z: [0, 1, 3]}, {x: 5, y: [1, 2], z: [1, 5]}]}
            """)
        .expect(0)
        .prints("absorption_m2", "Wrote", "currents.vtu");
  }

  @Test
  void formatOneGivesTheFarFieldThatItWasSolvedWith() throws IOException {
    List<String> expected = Files.readAllLines(STORED.resolve("rcs.csv"));
    List<String> actual = Files.readAllLines(folder.resolve("out/rcs.csv"));
    assertEquals(expected.size(), actual.size());
    for (int row = 1; row < expected.size(); row++) {
      String[] cells = expected.get(row).split(",", -1);
      for (int i = 0; i < cells.length; i++) {
        double value = Double.parseDouble(cells[i]);
        double found = Double.parseDouble(actual.get(row).split(",", -1)[i]);
        assertEquals(value, found, 1e-4 * Math.abs(value) + 1e-9, expected.get(row));
      }
    }
    assertFalse(Files.exists(folder.resolve("out/report.html")));
  }

  @Test
  void refusesWhatNeedsASolveAndWhatIsNoSolution() {
    Launch launch = Launch.in(folder);
    launch.run("post", STORED, "--out", "no", "--set", "wavenumber=3").expect(2).says("new solve");
    launch.run("post", STORED.resolve("rcs.csv"), "--out", "no").expect(2).says("no solution file");
    assertFalse(Files.exists(folder.resolve("no")));
  }

  @Test
  void gmshReadsTheViews() throws IOException {
    Files.writeString(
        folder.resolve("read.geo"),
        """
        Merge "out/currents.msh";
        Printf(StrCat("last=", View[6].Name));
        Printf("views=%g steps=%g triangles=%g", PostProcessing.NbViews, View[6].NbTimeStep, Mesh.NbTriangles);
        Printf("largest=%.9g;", View[6].Max);
        """);
    String out =
        Launch.in(folder)
            .program(Programs.onPath("gmsh"))
            .run("read.geo", "-parse_and_exit")
            .expect(0)
            .prints("last=extinction_residual", "views=7 steps=4 triangles=7")
            .out();
    double largest = Double.parseDouble(out.replaceAll("(?s).*largest=([^;]*);.*", "$1"));
    double total =
        Document.read(folder.resolve("out/summary.json")).settings().get("runs").items().stream()
            .mapToDouble(run -> run.get("extinction_residual").number())
            .max()
            .orElseThrow();
    assertTrue(total / Math.sqrt(7) <= largest && largest <= total, largest + " of " + total);
  }

  /** meshio takes no PVD, which is plain XML, and keeps only the last step of a Gmsh view. */
  @Test
  void meshioReadsEveryRunOfTheCollectionAndTheSameCurrentsFromTheViews() {
    String script =
        """
        import json, meshio, numpy as np, xml.etree.ElementTree as xml
        runs = json.load(open('out/summary.json'))['runs']
        listed = xml.parse('out/currents.pvd').findall('Collection/DataSet')
        assert len(listed) == len(runs)
        for run, entry in zip(runs, listed):
            vtu = meshio.read('out/' + entry.get('file'))
            residual = np.linalg.norm(vtu.cell_data['extinction_residual'][0])
            np.testing.assert_allclose(residual, run['extinction_residual'], 1e-6)
        views = meshio.read('out/currents.msh', 'gmsh')
        corners = [mesh.points[mesh.cells_dict['triangle']] for mesh in (vtu, views)]
        np.testing.assert_array_equal(*corners)
        for name in 'j_re j_im j_abs m_re m_im m_abs extinction_residual'.split():
            np.testing.assert_allclose(views.cell_data[name][0].ravel(), vtu.cell_data[name][0].ravel(), 1e-6)
        print('compared', len(listed))
        """;
    Programs.pythonWith("meshio", folder).run("-c", script).expect(0).prints("compared 4");
  }

  @Test
  void meshioReadsTheNearFieldsOnCellsThatFillTheLinePlaneAndGrids() {
    String script =
        """
        import csv, meshio, numpy as np, xml.etree.ElementTree as xml
        files = [entry.get('file') for entry in xml.parse('out/near-field.pvd').iter('DataSet')]
        vtu = meshio.read('out/' + files[-1])
        rows = list(csv.DictReader(open('out/near-field.csv')))[-len(vtu.points):]
        def table(pattern): return [[float(row[pattern % axis]) for axis in 'xyz'] for row in rows]
        np.testing.assert_array_equal(vtu.points, table('%s_m'))
        for field in 'e h scattered_e scattered_h'.split():
            for part in '_re', '_im':
                np.testing.assert_allclose(vtu.point_data[field + part], table(field + '%s' + part), 1e-6)
        centimetres = np.round(100 * vtu.points, 9)
        cells = {kind: centimetres[nodes] for kind, nodes in vtu.cells_dict.items()}
        line, quad, box = cells['line'], cells['quad'], cells['hexahedron']
        def area(c): return np.cross(c[:, 2] - c[:, 0], c[:, 3] - c[:, 1]) / 2
        print(len(files), 'runs; point', *cells['vertex'].ravel(),
              'length', np.linalg.norm(line[:, 1] - line[:, 0], axis=1).sum(),
              'area', np.linalg.norm(area(quad), axis=1).sum(),
              'volume', (area(box) * (box[:, 6] - box[:, 2])).sum())
        """;
    Programs.pythonWith("meshio", folder)
        .run("-c", script)
        .expect(0)
        .prints("4 runs; point 9.0 8.0 7.0 length 5.0 area 10.0 volume 6.0");
  }

  /** Also rebuilds a current from the solution file, by its documented format alone. */
  @Test
  void meshioAndNumpyReadTheFiles() {
    String script =
        """
        import json, meshio, numpy as np
        vtu = meshio.read('out/currents.vtu')
        data = {name: blocks[0] for name, blocks in vtu.cell_data.items()}
        total = json.load(open('out/summary.json'))['runs'][0]['extinction_residual']
        np.testing.assert_allclose(np.linalg.norm(data['extinction_residual']), total, 1e-6)
        stored = np.load('out/solution.juncta')
        corners = stored['vertices'][stored['triangles']]
        m = np.zeros((len(corners), 3), complex)
        for function, domain, edge, weight in stored['functions']:
            t, k = divmod(edge, 3)
            a, b, c = corners[t]
            shape = ((a + b + c) / 3 - corners[t, k]) / np.linalg.norm(np.cross(b - a, c - a))
            if domain == data['domain_outside'][t]:
                m[t] -= stored['run-0/traces'][function] * weight * shape
        np.testing.assert_allclose(data['m_re'] + 1j * data['m_im'], m, atol=1e-6)
        print('compared', abs(m).max() > 0.01)
        """;
    Programs.pythonWith("meshio", folder).run("-c", script).expect(0).prints("compared True");
  }
}
