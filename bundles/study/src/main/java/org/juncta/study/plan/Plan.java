package org.juncta.study.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.juncta.api.LimitException;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.Workload;
import org.juncta.api.source.Source;
import org.juncta.study.model.Model;
import org.juncta.study.model.Resolution;

/**
 * A case with every check passed that needs no heavy work.
 *
 * @param expectedBytes for the operators and the solver, at the highest frequency
 */
public record Plan(
    Model model,
    Method method,
    Formulation formulation,
    Assembler assembler,
    List<Source.Excitation> sources,
    long expectedBytes) {

  public void requireFeasible(Map<String, Output.Recorder> recorders) {
    Resolution.refuseIfHopeless(model);
    Optional<String> shortage = Footprint.of(this, recorders).shortage();
    if (shortage.isPresent()) {
      throw new LimitException(shortage.get());
    }
  }

  public Plan by(Formulation other, Method itsMethod) {
    return new Plan(model, itsMethod, other, assembler, sources, expectedBytes);
  }

  /** The formulation that a summary with these measures names, if this plan can give them. */
  public Optional<Formulation> named(Map<String, Double> measures) {
    return measures.containsKey(Method.REJECTED_DISTANCE)
        ? method.fallback(formulation, model.scenes().get(0))
        : Optional.of(formulation);
  }

  public Plan needing(long bytes) {
    return new Plan(model, method, formulation, assembler, sources, bytes);
  }

  public int unknowns() {
    return assembler.spaces(model.skeleton()).unknowns();
  }

  public Workload workload() {
    return new Workload(model.scenes(), fieldsIn(model.scenes().get(0)));
  }

  public List<IncidentField> fieldsIn(Scene scene) {
    return sources.stream().map(source -> source.in(scene)).toList();
  }
}
