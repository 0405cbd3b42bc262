package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** NumPy reads the exported systems, and checks them by the manual's words alone. */
class MatricesTest {
  private static final String READERS =
      """
      import numpy as np, os, xml.etree.ElementTree as xml
      def close(a, b, tolerance):
          assert a.shape == b.shape and np.linalg.norm(a - b) <= tolerance * np.linalg.norm(b), (at, np.linalg.norm(a - b) / np.linalg.norm(b))
      def dense(name): return np.load(f'{at}/{name}.npy')
      def table(name): return np.genfromtxt(f'{at}/{name}.csv', delimiter=',', names=True, dtype=None, encoding='utf-8')
      def sparse(name):
          with open(f'{at}/{name}.mtx') as file:
              kind = file.readline().split()[3]
              rows, columns, count = map(int, file.readline().split())
              cells = np.loadtxt(file)
          assert cells.shape == (count, dict(real=3, complex=4)[kind])
          matrix = np.zeros((rows, columns), complex)
          matrix[cells[:, 0].astype(int) - 1, cells[:, 1].astype(int) - 1] = cells[:, 2:] @ [1, 1j][:cells.shape[1] - 2]
          return matrix
      def check_system(eigenvalues):
          A = dense('system')
          close(A @ dense('solution'), dense('right-side'), 2e-5)
          close(dense('P') @ dense('Z') @ sparse('R'), A, 1e-6)
          close(dense('P') @ dense('b'), dense('right-side'), 1e-6)
          assert len(table('unknowns')) == len(A) == len(eigenvalues)
          ours = list(eigenvalues[:, 1] + 1j * eigenvalues[:, 2])
          for value in np.linalg.eigvals(A):
              assert abs(ours.pop(np.argmin(abs(np.array(ours) - value))) - value) < 1e-8 * np.linalg.norm(A), at
      def spectrum(folder): return np.loadtxt(folder + '/eigenvalues.csv', delimiter=',', skiprows=1)
      """;

  @TempDir Path folder;

  @BeforeEach
  void copyTheCase() throws IOException {
    Folders.copySmallestCase(folder);
  }

  private Outcome solve(String... settings) {
    return Launch.light(folder)
        .run(
            Stream.concat(
                    Stream.of("solve", "case.yaml", "--out", "out"),
                    Stream.of(settings).map(setting -> "--set=" + setting))
                .toArray());
  }

  private void numpy(String script) {
    Programs.pythonWith("numpy", folder)
        .run("-c", READERS + script + "print('checked')")
        .expect(0)
        .prints("checked");
  }

  @Test
  @LongRun
  void thePapersSystemIsTheProductOfItsFactorsAndItsRowsAreThoseOfTheTables() throws IOException {
    solve("formulation=ql-paper", "wavenumber=0.5", "outputs=[matrices, eigenvalues]").expect(0);
    numpy(
        """
        at = 'out/matrices'
        check_system(spectrum('out'))
        assert dense('solution').ndim == 1
        test, trial = (np.kron(np.eye(2), sparse(name)) for name in ('G-test', 'G'))
        a, b = np.split(np.linalg.solve(test.T, sparse('S')) @ np.linalg.inv(trial), 2)
        close(np.vstack([b, -a]), dense('P'), 1e-8)

        vertices, triangles, traces, R = table('vertices'), table('triangles'), table('traces'), sparse('R')
        points = np.stack([vertices[axis + '_m'] for axis in 'xyz'], 1)
        expected = np.zeros(len(traces), complex)
        for trace, current, domain, first, second, start, end in traces:
            for t, sign in (start, 1), (end, -1):
                corners = [triangles[t][name] for name in 'abc']
                assert domain in (triangles[t]['domain_behind'], triangles[t]['domain_in_front'])
                free, = set(corners) - {first, second}
                for x in (points[corners] + np.roll(points[corners], 1, 0)) / 2:
                    f = sign * (x - points[free]) / 6
                    expected[trace] += (domain == 0) * np.exp(-0.5j * x[2]) * (-f[0] if current == 'm' else f[1])
        close(dense('b'), expected, 1e-3)
        for unknown, current, first, second, trace in table('unknowns'):
            assert R[trace, unknown] == 1
            for row in traces[R[:, unknown] != 0]:
                assert (row['current'], row['first_vertex'], row['second_vertex']) == (current, first, second)
        assert xml.parse('out/eigenvalues.svg').getroot().tag.endswith('svg')
        """);
    assertTrue(Files.readString(folder.resolve("out/report.html")).contains("\"eigenvalues\": {"));
  }

  @Test
  @LongRun
  void everyFormulationIsExportedFromAResult() throws IOException {
    Files.writeString(
        folder.resolve("all.gosh"),
        """
        bem:load case.yaml
        each [ql classic multi-trace local-multi-trace mueller single-source] {
          bem:formulation $it
          bem:solve
          bem:export $it [matrices eigenvalues]
        }
        bem:formulation auto
        bem:solver lu
        bem:material small pec
        bem:solve
        bem:export metal [matrices eigenvalues]
        """);
    Launch.light(folder).run("shell", "all.gosh").expect(0);
    numpy(
        """
        for name in 'ql classic multi-trace local-multi-trace mueller single-source metal'.split():
            at = name + '/matrices'
            check_system(spectrum(name))
        """);
  }

  @Test
  void aSweepHasAFolderForEachFrequencyAndAColumnForEachSource() {
    String waves =
        "sources=[plane-wave: {polarisation: [1, 0, 0]}, plane-wave: {polarisation: [0, 1, 0]}]";
    solve("wavenumber=[1e-3, 1]", waves, "outputs=[matrices, eigenvalues]").expect(0);
    numpy(
        """
        for number, eigenvalues in enumerate(np.split(spectrum('out'), 2)):
            at = f'out/matrices/{number}'
            check_system(eigenvalues)
            assert dense('solution').shape[1] == 2
        """);
  }

  @Test
  void tooLargeASystemIsRefusedWithItsSize() {
    solve("mesh.refine=4", "outputs=eigenvalues")
        .expect(4)
        .says("at most 8000 unknowns, not 41408");
    solve("mesh.refine=4", "outputs=matrices").expect(4).says("at most 12000 unknowns, not 41408");
    solve("mesh.refine=3", "wavenumber=[1, 2, 3]", "outputs=matrices")
        .expect(4)
        .says("GB for 10336 unknowns at 3 frequencies");
    assertFalse(Files.exists(folder.resolve("out")));
  }
}
