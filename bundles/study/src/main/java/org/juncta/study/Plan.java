package org.juncta.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.juncta.api.LimitException;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.source.Source;

/** A case with every check passed that needs no heavy work. */
record Plan(
    Model model,
    Method method,
    Formulation formulation,
    Assembler assembler,
    List<Source.Excitation> sources) {

  /** For the operators and the solver, at the frequency that needs most. */
  long expectedBytes() {
    List<Scene> scenes = model.scenes();
    Scene highest = Collections.max(scenes, Comparator.comparingDouble(Scene::wavenumber));
    return expectedBytes(highest, method, assembler);
  }

  static long expectedBytes(Scene scene, Method method, Assembler assembler) {
    return assembler.estimateBytes(scene, method.operatorOptions())
        + method.solver().estimateBytes(Model.unknowns(scene.skeleton()), method.solverOptions());
  }

  void requireMemory() {
    Optional<String> shortage = Memory.shortage(Model.unknowns(model.skeleton()), expectedBytes());
    if (shortage.isPresent()) {
      throw new LimitException(shortage.get());
    }
  }

  List<IncidentField> fieldsIn(Scene scene) {
    List<IncidentField> fields = new ArrayList<>();
    for (Source.Excitation source : sources) {
      fields.add(source.in(scene));
    }
    return fields;
  }
}
