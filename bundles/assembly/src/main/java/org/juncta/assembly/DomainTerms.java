package org.juncta.assembly;

import java.util.function.Function;
import java.util.stream.Stream;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.OperatorFamily;
import org.juncta.api.assembly.Form;

/** A block from (m; j) to an E row and an H row, as a sum of stored forms. */
interface DomainTerms {
  Stream<Form> forms();

  /** Assembles it. */
  LinearOperator block(Function<Form, OperatorFamily> stored);
}
