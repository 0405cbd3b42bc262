package org.juncta.paper;

import java.util.List;
import org.juncta.api.study.Case;

/**
 * A way to solve a case.
 *
 * @param name in the data and the figures
 * @param regulariser as in a case file
 */
record Variant(String name, String formulation, String regulariser) {
  static final Variant PAPER = new Variant("ql-galerkin", "ql-paper", "{kind: galerkin}");
  static final Variant DEFAULTS = new Variant("ql-lumped", "ql", "{kind: lumped}");
  static final Variant CLASSIC = new Variant("classic-none", "classic", "{kind: none}");
  static final List<Variant> BOTH = List.of(PAPER, DEFAULTS);

  Case of(Case input) {
    return input.with("formulation", formulation).with("regulariser", regulariser);
  }
}
