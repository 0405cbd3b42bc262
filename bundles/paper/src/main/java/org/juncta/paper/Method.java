package org.juncta.paper;

import java.util.List;
import org.juncta.api.study.Case;

/**
 * A way to solve a case.
 *
 * @param name in the data and the figures
 * @param regulariser as in a case file
 */
record Method(String name, String formulation, String regulariser) {
  static final Method PAPER = new Method("ql-galerkin", "ql-paper", "{kind: galerkin}");
  static final Method DEFAULTS = new Method("ql-lumped", "ql", "{kind: lumped}");
  static final Method CLASSIC = new Method("classic-none", "classic", "{kind: none}");
  static final List<Method> BOTH = List.of(PAPER, DEFAULTS);

  Case of(Case input) {
    return input.with("formulation", formulation).with("regulariser", regulariser);
  }
}
