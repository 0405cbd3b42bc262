package org.juncta.assembly.quadrature;

import org.jspecify.annotations.Nullable;
import org.juncta.api.space.Basis;
import org.juncta.assembly.quadrature.ShapeSampler.ShapeRun;

/** The rows or the columns of a block, whose triangles are sampled when first needed. */
final class SampledSupport {
  final Support support;
  final int functions;
  private final ElementRules rules;
  private final @Nullable ShapeRun[] samples;

  SampledSupport(Basis basis, int[] chosen, double rate, ElementRules rules) {
    this.rules = rules;
    support = new Support(basis, chosen, rate);
    functions = chosen.length;
    samples = new ShapeRun[Rules.LEVELS * support.size];
  }

  ShapeRun at(int i, int level, ShapeSampler sampler) {
    ShapeRun run = samples[Rules.LEVELS * i + level];
    if (run == null) {
      run = sampler.of(support.mesh.surface(support.triangle[i]), rules.distant(level));
      samples[Rules.LEVELS * i + level] = run;
    }
    return run;
  }
}
