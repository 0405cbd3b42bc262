package org.juncta.api.strategy;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.post.Solution;

/**
 * Fields that an output needs solved together. The case's own sources are not solved twice.
 *
 * @param residual for a figure that is a small remainder. Solutions that fall short of it are
 *     iterated as far as the solver can, by the Galerkin equation unless the case names another
 * @param receiver takes a solution for each field
 */
public record SolveRequest(
    List<? extends IncidentField> fields,
    OptionalDouble residual,
    Consumer<List<Solution>> receiver) {

  /** To the case's tolerance. */
  public SolveRequest(List<? extends IncidentField> fields, Consumer<List<Solution>> receiver) {
    this(fields, OptionalDouble.empty(), receiver);
  }
}
