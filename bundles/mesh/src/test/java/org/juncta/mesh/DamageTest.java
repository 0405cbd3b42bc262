package org.juncta.mesh;

import static org.juncta.mesh.Checks.assertSays;
import static org.juncta.mesh.Checks.assertVolumes;
import static org.juncta.mesh.Loading.sample;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;
import org.juncta.api.mesh.Skeleton;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage to valid files. Any exception but {@link BadInputException} fails these tests. */
@Timeout(60)
class DamageTest {
  private static final int ROUNDS = 120;
  private static final List<String> JUNK =
      List.of("nan", "x", "1e", "--1", "0x1p0", "1f", "$End", "é");
  private static final List<String> NUMBERS =
      List.of(
          "",
          "0",
          "-1",
          "1",
          "3",
          "15",
          "1000000000",
          "2147483647",
          "-2147483648",
          "9223372036854775807",
          "1e300",
          "1e-300",
          "1e20");

  @TempDir Path folder;
  private final Random random = new Random(1);

  static List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(sample(""))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.endsWith(".geo") && !name.contains("unsaved"))
          .sorted()
          .toList();
    }
  }

  static List<String> redundantTextFiles() throws IOException {
    // A Nastran solid less one element is another valid solid, and blank fields are valid too.
    return files().stream()
        .filter(
            name -> name.startsWith("blocks") && !name.contains("binary") && !name.endsWith(".bdf"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("files")
  void aTruncatedFileIsRefusedOrWhole(String name) throws IOException {
    // Cut between two solids, an STL file is a valid one of fewer solids.
    assertHarmless(
        name,
        text ->
            text.substring(0, random.nextInt(text.length())).replaceFirst("endsolid.*\\s*$", ""));
  }

  @ParameterizedTest
  @MethodSource("redundantTextFiles")
  @ValueSource(strings = {"blocks-surface-free.bdf", "blocks-surface-large.bdf"})
  void aLostOrRepeatedLineIsRefusedOrHarmless(String name) throws IOException {
    assertHarmless(
        name,
        text -> replaceOne(text, "\n", line -> random.nextBoolean() ? "" : line + "\n" + line));
  }

  @ParameterizedTest
  @MethodSource("redundantTextFiles")
  void aGarbledWordIsRefusedOrHarmless(String name) throws IOException {
    assertHarmless(
        name, text -> replaceOne(text, " ", word -> word.matches("[-.e\\d]+") ? pick(JUNK) : word));
  }

  /**
   * A changed digit may describe another valid model, and a tetrahedron that loses its type is a
   * valid triangle. So here a result need only be sound.
   */
  @ParameterizedTest
  @MethodSource("files")
  void changedBytesAndNumbersAreRefusedOrLeaveASoundSkeleton(String name) throws IOException {
    damage(
        name,
        text -> {
          if (random.nextBoolean()) {
            return replaceOne(text, text.contains(",") ? "," : " ", word -> pick(NUMBERS));
          }
          int at = random.nextInt(text.length());
          int end = Math.min(text.length(), at + random.nextInt(3));
          int value =
              random.nextBoolean()
                  ? random.nextInt(256)
                  : text.charAt(at) ^ (1 << random.nextInt(8));
          return text.substring(0, at) + (char) value + text.substring(end);
        },
        Checks::assertSound);
  }

  private void assertHarmless(String name, UnaryOperator<String> change) throws IOException {
    Skeleton whole = new Loading().load(sample(name));
    damage(
        name,
        change,
        skeleton -> {
          assertVolumes(skeleton, Checks.volumes(whole));
          assertEquals(whole.domains(), skeleton.domains());
        });
  }

  private void damage(String name, UnaryOperator<String> change, Consumer<Skeleton> check)
      throws IOException {
    String text = Files.readString(sample(name), StandardCharsets.ISO_8859_1);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Path file =
          Files.writeString(
              folder.resolve(round + name), change.apply(text), StandardCharsets.ISO_8859_1);
      try {
        check.accept(new Loading().load(file));
      } catch (BadInputException e) {
        assertSays(e.getMessage(), name);
        refused++;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(name + ", round " + round, e);
      }
    }
    assertTrue(refused > 0);
  }

  private String replaceOne(String text, String separator, UnaryOperator<String> change) {
    String[] pieces = text.split(separator, -1);
    int index = random.nextInt(pieces.length);
    pieces[index] = change.apply(pieces[index]);
    return String.join(separator, pieces);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
