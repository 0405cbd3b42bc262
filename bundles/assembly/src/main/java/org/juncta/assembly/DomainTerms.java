package org.juncta.assembly;

import java.util.function.Function;
import java.util.stream.Stream;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.OperatorFamily;
import org.juncta.api.assembly.Form;

/** A block from (m; j) to an E row and an H row, as a sum of stored forms. */
interface DomainTerms {
  Stream<Form> forms();

  /** What it takes beside its forms. */
  default long furtherBytes() {
    return 0;
  }

  /** Assembles it. */
  LinearOperator block(Function<Form, OperatorFamily> stored);

  /** {@code rows} times this times {@code columns}. */
  default DomainTerms between(LinearOperator rows, LinearOperator columns) {
    DomainTerms inner = this;
    return new DomainTerms() {
      @Override
      public Stream<Form> forms() {
        return inner.forms();
      }

      @Override
      public long furtherBytes() {
        return inner.furtherBytes();
      }

      @Override
      public LinearOperator block(Function<Form, OperatorFamily> stored) {
        return rows.times(inner.block(stored)).times(columns);
      }
    };
  }
}
