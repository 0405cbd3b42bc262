package org.juncta.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the page keeps of tables that are too large, or of other shapes than it expects. */
class TablesTest {
  private static final String NEAR_HEADER =
      "frequency_hz,source,x_m,y_m,z_m,domain,ex_re,ex_im,ey_re,ey_im,ez_re,ez_im,"
          + "hx_re,hx_im,hy_re,hy_im,hz_re,hz_im\n";

  @TempDir Path folder;

  private Path file(CharSequence text) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), text);
  }

  private static Object get(Object data, String key) {
    return ((Map<?, ?>) data).get(key);
  }

  private static float[] floats(Object data, String key) {
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode((String) get(data, key)));
    float[] values = new float[bytes.remaining() / Float.BYTES];
    bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(values);
    return values;
  }

  /** E is (x, 3i, 4), and H is (0, 0, 2i). */
  private static String near(double x, double y, double z) {
    String domain = ",\"a, \"\"b\"\"\n5,1,c\",";
    return "5,0," + x + "," + y + "," + z + domain + x + ",0,0,3,4,0,0,0,0,0,0,2\n";
  }

  private static List<?> entries(Map<String, Object> data) {
    return (List<?>) get(data, "entries");
  }

  /** At 1, 2, ... hertz, with the greatest extinction at {@code peak}. */
  private static RunChoice sweep(int frequencies, int peak) {
    return new RunChoice(
        IntStream.range(0, frequencies)
            .mapToObj(
                i ->
                    new RunFigures(i, i + 1, 0, Map.of("extinction_m2", i + 1 == peak ? 2.0 : 1.0)))
            .toList());
  }

  private List<?> planes(CharSequence table) throws IOException {
    return (List<?>) get(entries(Slices.of(file(table), sweep(5, 5))).get(0), "planes");
  }

  /** Its only echo is at θ = 1°, φ = 3°. */
  private Path pattern(int frequencies, int thetas, int phis) throws IOException {
    StringBuilder text = new StringBuilder("frequency_hz,source,theta_deg,phi_deg,rcs_dbsm\n");
    for (int row = 0; row < frequencies * thetas * phis; row++) {
      int frequency = 1 + row / (thetas * phis);
      String direction = row % thetas + "," + row / thetas % phis;
      text.append(
          frequency + ",0," + direction + (direction.equals("1,3") ? ",7\n" : ",-Infinity\n"));
    }
    return file(text);
  }

  @Test
  void longSweepKeepsItsPeakAndEvenlySpreadFrequencies() throws IOException {
    Map<String, Object> data = Patterns.bistatic(pattern(200, 200, 2), sweep(200, 2));
    List<?> kept = entries(data);
    assertEquals(List.of(100, 200), List.of(kept.size(), get(data, "total")));
    assertEquals(1.0, get(kept.get(0), "frequency"));
    assertEquals(2.0, get(kept.get(1), "frequency"));
    assertEquals(200.0, get(kept.get(99), "frequency"));
    assertEquals(3 * 400, floats(kept.get(99), "rows").length);
    assertEquals(true, get(kept.get(99), "whole"));
  }

  @Test
  void largePatternLosesWholeCutsButNotItsMaximum() throws IOException {
    List<?> kept = entries(Patterns.bistatic(pattern(2, 200, 400), sweep(2, 2)));
    assertEquals(List.of(2.0), kept.stream().map(entry -> get(entry, "frequency")).toList());
    float[] rows = floats(kept.get(0), "rows");
    assertEquals(false, get(kept.get(0), "whole"));
    assertEquals(100, IntStream.range(0, 40_000).mapToDouble(i -> rows[3 * i]).distinct().count());
    assertEquals(
        400, IntStream.range(0, 40_000).mapToDouble(i -> rows[3 * i + 1]).distinct().count());
    assertEquals(7, IntStream.range(0, 40_000).mapToDouble(i -> rows[3 * i + 2]).max().orElse(0));
  }

  @Test
  void foreignTableIsLeftOut() throws IOException {
    assertEquals(List.of(), entries(Patterns.bistatic(file("angle,value\n1,2\n"), sweep(1, 1))));
  }

  @Test
  void partsThatGrowInNumberStayBoundedAndKeepThePeak() throws IOException {
    StringBuilder text = new StringBuilder("frequency_hz,source,name,a,b\n1,0,'=first,1,0\n");
    for (int row = 0; row < 99 * 1100; row++) {
      text.append((2 + row / 1100) + ",0,part-" + row % 1100 + "," + row % 1100 + ",0\n");
    }
    Map<String, Object> data = Breakdown.of(file(text), sweep(100, 100), List.of("name"), "a", "b");
    List<?> kept = entries(data);
    assertEquals(42, kept.size());
    assertEquals(100.0, get(kept.get(41), "frequency"));
    assertEquals(false, get(kept.get(41), "whole"));
    assertEquals(
        List.of(List.of("=first"), List.of("part-76")),
        ((List<?>) get(data, "parts")).subList(0, 2));
  }

  @Test
  void gridAmongLoosePointsAndALineGivesItsLayers() throws IOException {
    StringBuilder text = new StringBuilder(NEAR_HEADER + near(9, 8, 7) + near(9, 8, 7));
    for (int i = 0; i < 9; i++) {
      text.append(near(i, 5, 5));
    }
    for (int i = 0; i < 24; i++) {
      text.append(near(0.1 * (i % 4), i / 4 % 3, Math.floorDiv(i, 12)));
    }
    List<?> slices = planes(text);
    assertEquals(2, slices.size());
    Object upper = slices.get(1);
    assertEquals(List.of(0.0, 0.0, 1.0), get(upper, "origin"));
    assertEquals(List.of(0.0, 2.0, 0.0), get(upper, "v"));
    assertEquals(List.of(4, 3), List.of(get(upper, "width"), get(upper, "height")));
    assertArrayEquals(new float[] {5, 2, 0, 0, 4}, Arrays.copyOf(floats(upper, "values"), 5));
  }

  @Test
  void finePlaneIsThinnedToItsFarEdge() throws IOException {
    StringBuilder text = new StringBuilder(NEAR_HEADER);
    for (int i = 0; i < 2000; i++) {
      text.append(near(i % 1000, 0, Math.floorDiv(i, 1000)));
    }
    float[] values = floats(planes(text).get(0), "values");
    assertEquals(5 * 256 * 2, values.length);
    assertEquals(999, values[values.length - 3]);
  }
}
