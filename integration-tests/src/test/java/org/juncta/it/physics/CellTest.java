package org.juncta.it.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.background.Background;
import org.juncta.api.background.Diffraction;
import org.juncta.api.post.Solution;
import org.juncta.geometry.Vector3;

/** The base of tests of lattices, with their cells' contents and their results. */
public abstract class CellTest extends SolvingTest {
  protected static Body block(double side, int split, double z, String... layers) {
    return Body.blocks(side, split, layers).moved(p -> p.plus(new Vector3(0, 0, z)));
  }

  /** A sheet called "screen" at a height, of the squares that are 1 in some rows of digits. */
  protected Path screen(double side, int split, double z, String drawing) {
    String[] rows = drawing.split(" ", -1);
    StringBuilder text = new StringBuilder("o screen\n");
    for (int j = 0; j < split * rows.length; j++) {
      for (int i = 0; i < split * rows[0].length(); i++) {
        if (rows[j / split].charAt(i / split) == '1') {
          for (int k = 0; k < 4; k++) {
            double x = (i + (k == 1 || k == 2 ? 1 : 0)) * side / split;
            text.append("v %s %s %s\n".formatted(x, (j + (k >> 1)) * side / split, z));
          }
          text.append("f -4 -3 -2\nf -4 -2 -1\n");
        }
      }
    }
    try {
      return Files.writeString(fresh(".obj"), text);
    } catch (IOException e) {
      throw new java.io.UncheckedIOException(e);
    }
  }

  protected static List<Diffraction> orders(Solved solved, int run) {
    Solution solution = solved.result().runs().get(run).solution();
    return Background.of(solution.scene()).orders(solution);
  }

  protected static Diffraction order(Solved solved, int run, boolean isReflected, int m, int n) {
    return orders(solved, run).stream()
        .filter(own -> own.isReflected() == isReflected && own.m() == m && own.n() == n)
        .findFirst()
        .orElseThrow();
  }

  protected static void assertNear(Complex expected, Complex actual, double most, String what) {
    assertEquals(0, expected.minus(actual).abs(), most, what + ": " + actual + " for " + expected);
  }

  /** Each of the first's orders has the number of the second's over {@code factor}. */
  protected static void assertSameOrders(Solved expected, Solved actual, int factor, double most) {
    for (int run = 0; run < expected.result().runs().size(); run++) {
      for (Diffraction own : orders(expected, run)) {
        Diffraction other =
            order(actual, run, own.isReflected(), factor * own.m(), factor * own.n());
        assertNear(own.s(), other.s(), most, "s of " + own);
        assertNear(own.p(), other.p(), most, "p of " + own);
      }
      for (String key : List.of("reflectance", "transmittance", "absorptance")) {
        assertEquals(expected.figure(run, key), actual.figure(run, key), most, key);
      }
    }
  }

  protected static void assertBalanced(Solved solved, double most) {
    for (int run = 0; run < solved.result().runs().size(); run++) {
      assertEquals(0, solved.figure(run, "energy_balance"), most, "the balance of run " + run);
    }
  }
}
