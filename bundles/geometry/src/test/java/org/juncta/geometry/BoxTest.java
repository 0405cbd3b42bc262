package org.juncta.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class BoxTest {
  private static final Box BOX =
      Box.around(List.of(new Vector3(1, 2, 0), new Vector3(3, -1, 6), new Vector3(2, 0, 1)));

  @Test
  void spansItsPoints() {
    assertEquals(new Vector3(2, 0.5, 3), BOX.centre());
    assertEquals(new Vector3(2, 3, 6), BOX.sides());
    assertEquals(7, BOX.diameter());
  }

  @Test
  void onlyAxesWithoutOverlapCountForTheGap() {
    Box beyond = new Box(new Vector3(6, -9, 2), new Vector3(8, -5, 3));
    assertEquals(5, BOX.gap(beyond));
    assertEquals(5, beyond.gap(BOX));
    assertEquals(0, BOX.with(beyond).gap(Box.at(new Vector3(5, -3, 1))));
  }
}
