package org.juncta.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MieSeriesTest {
  @Test
  void agreesWithTheExamplesTable() {
    MieSeries mie = new MieSeries(6, Math.sqrt(3));
    for (Rows.ResultRow row :
        new Folder(Path.of("../../examples/split-sphere")).read("rcs-mie.csv").all()) {
      double rcs = mie.rcs(Math.toRadians(row.number("theta_deg")), row.number("phi_deg") == 0);
      assertEquals(1, rcs / row.number("rcs_m2"), 1e-5);
    }
  }
}
