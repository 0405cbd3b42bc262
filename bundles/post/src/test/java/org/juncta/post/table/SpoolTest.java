package org.juncta.post.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
  @TempDir Path folder;

  @Test
  void mostRowsGoToDiskAndAllComeBackInOrder() throws IOException {
    Spool spool = new Spool();
    spool.spillTo(folder.resolve("scratch/rows"));
    for (int row = 0; row < 50_000; row++) {
      spool.add(row, Double.NaN, 1.0 / row);
    }
    assertTrue(Files.size(folder.resolve("scratch/rows")) > 45_000 * 3 * Double.BYTES);
    int[] next = {0};
    spool.forEach(
        row -> assertArrayEquals(new double[] {next[0], Double.NaN, 1.0 / next[0]++}, row));
    assertEquals(50_000, next[0]);
  }
}
