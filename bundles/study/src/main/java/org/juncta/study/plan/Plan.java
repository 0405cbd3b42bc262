package org.juncta.study.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.juncta.api.LimitException;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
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

  public void requireFeasible() {
    Resolution.refuseIfHopeless(model);
    Optional<String> shortage = Memory.shortage(Model.unknowns(model.skeleton()), expectedBytes);
    if (shortage.isPresent()) {
      throw new LimitException(shortage.get());
    }
  }

  public Plan needing(long bytes) {
    return new Plan(model, method, formulation, assembler, sources, bytes);
  }

  public List<IncidentField> fieldsIn(Scene scene) {
    List<IncidentField> fields = new ArrayList<>();
    for (Source.Excitation source : sources) {
      fields.add(source.in(scene));
    }
    return fields;
  }
}
