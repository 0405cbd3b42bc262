package org.juncta.study.files;

import java.util.Map;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.Solution;
import org.juncta.api.space.Spaces;

/** A solution without its question. */
public record Answer(ComplexMatrix traces, Convergence convergence, ErrorEstimate error) {
  public static Answer of(Solution solution) {
    return new Answer(solution.traces(), solution.convergence(), solution.error());
  }

  public Solution to(Scene scene, Spaces spaces, IncidentField field) {
    return new Solution(scene, spaces, field, traces, convergence, error);
  }

  /** Leaves out the error's indicators, which format 1 has no place for here. */
  public void write(Encoder out) {
    out.matrix(traces).flag(convergence.converged()).number(convergence.residual());
    out.list(convergence.history(), out::number).number(error.total()).floats(error.shares());
  }

  public static Answer read(Decoder in) {
    return new Answer(
        in.matrix(),
        new Convergence(in.flag(), in.number(), in.list(Decoder::number)),
        new ErrorEstimate(in.number(), in.floats()));
  }

  public Answer with(Map<String, Double> indicators) {
    return new Answer(traces, convergence, error.with(indicators));
  }
}
