package org.juncta.shell;

import java.util.List;
import org.juncta.api.BadInputException;

/** The distance between two tables of radar cross sections. */
final class RcsDifference {
  private RcsDifference() {}

  /** The relative 2-norm over all rows, which must be at the same angles. */
  static double between(ResultTable table, ResultTable reference) {
    for (String angle : List.of("theta_deg", "phi_deg")) {
      if (!table.column(angle).equals(reference.column(angle))) {
        throw new BadInputException("the two tables differ in their column " + angle);
      }
    }
    return table.difference("rcs_m2", reference);
  }
}
