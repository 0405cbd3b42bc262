package org.juncta.space;

import org.juncta.api.space.Spaces;
import org.juncta.testing.Blocks;

/** Small skeletons without conductors, each with another kind of junction or topology. */
enum Body {
  CUBE(2, "1"),
  SHARED_FACE(1, "12"),
  SHARED_EDGE(1, "10 02"),
  SHARED_CORNER(1, "10 00", "00 02"),
  SELF_TOUCHING(1, "110 101 111"),
  FOUR_ON_A_LINE(1, "12 34"),
  RING(1, "111 101 111"),
  PLUGGED_RING(1, "111 121 111");

  private final int cuts;
  private final String drawing;

  Body(int cuts, String... layers) {
    this.cuts = cuts;
    this.drawing = String.join("/", layers);
  }

  Blocks blocks() {
    return Blocks.of(drawing.split("/", -1)).cut(cuts);
  }

  Spaces spaces() {
    return new SpaceProvider().spaces(blocks().skeleton());
  }
}
