package org.juncta.shell;

import java.util.List;
import org.juncta.api.BadInputException;

/** The distance between two tables of radar cross sections. */
final class RcsDifference {
  private RcsDifference() {}

  /** The relative 2-norm over all rows, which must be at the same angles. */
  static double between(Table table, Table reference) {
    for (String angle : List.of("theta_deg", "phi_deg")) {
      if (!table.column(angle).equals(reference.column(angle))) {
        throw new BadInputException("the two tables differ in their column " + angle);
      }
    }
    List<Object> values = table.column("rcs_m2");
    List<Object> truths = reference.column("rcs_m2");
    double difference = 0;
    double size = 0;
    for (int i = 0; i < values.size(); i++) {
      if (!(values.get(i) instanceof Double value && truths.get(i) instanceof Double truth)) {
        throw new BadInputException("rcs_m2 is not a number in row " + (i + 1));
      }
      difference += (value - truth) * (value - truth);
      size += truth * truth;
    }
    return difference == 0 ? 0 : Math.sqrt(difference / size);
  }
}
