package org.juncta.post.tmatrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Hdf5Test {
  @Test
  void anotherLibraryReadsItBack(@TempDir Path folder) throws IOException {
    Hdf5 file = new Hdf5();
    String longText = "µ".repeat(5000);
    Hdf5.Item root =
        file.group()
            .attribute("name", "κ")
            .add("z", file.complexes(new double[] {1, 2, 3, 4}, 2))
            .add("k", file.reals(new double[] {2.5}).attribute("unit", "m^{-1}"))
            .add(
                "modes",
                file.group()
                    .add("m", file.integers(new int[] {-1, 7}))
                    .add("text", file.texts(List.of("a", longText), 2)));
    try (HdfFile read = new HdfFile(Files.write(folder.resolve("t.h5"), file.bytes(root)))) {
      assertEquals("κ", read.getAttribute("name").getData());
      assertEquals(2.5, read.getDatasetByPath("k").getData());
      assertEquals("m^{-1}", read.getDatasetByPath("k").getAttribute("unit").getData());
      assertArrayEquals(new long[] {-1, 7}, (long[]) read.getDatasetByPath("modes/m").getData());
      assertArrayEquals(
          new String[] {"a", longText}, (String[]) read.getDatasetByPath("modes/text").getData());
      Map<?, ?> parts = (Map<?, ?>) read.getDatasetByPath("z").getData();
      assertArrayEquals(new double[] {2, 4}, (double[]) parts.get("i"));
    }
  }
}
