package org.juncta.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.formulation.Checkpoint;

/**
 * A matrix that logs its products, and looks them up after a resume. A method that takes the same
 * steps again thus regains its state without a product.
 */
final class SavedProducts {
  private final LinearOperator matrix;
  private final Checkpoint checkpoint;
  private final String log;
  private final Map<List<Double>, ComplexMatrix> earlier = new HashMap<>();

  /** The mark of an argument, its image, the next mark, and so on. */
  private final List<ComplexMatrix> unsaved = new ArrayList<>();

  SavedProducts(LinearOperator matrix, Checkpoint checkpoint, String log) {
    this.matrix = matrix;
    this.checkpoint = checkpoint;
    this.log = log;
    for (List<ComplexMatrix> entry : checkpoint.read(log)) {
      for (int i = 0; i < entry.size(); i += 2) {
        earlier.put(Reals.of(entry.get(i)), entry.get(i + 1));
      }
    }
  }

  ComplexMatrix apply(ComplexMatrix x) {
    List<Double> mark = new ArrayList<>();
    for (int c = 0; c < x.columns(); c++) {
      mark.add((double) Arrays.hashCode(x.re(c)));
      mark.add((double) Arrays.hashCode(x.im(c)));
    }
    ComplexMatrix known = earlier.remove(mark);
    if (known != null) {
      return known;
    }
    ComplexMatrix image = matrix.apply(x);
    unsaved.add(Reals.column(mark));
    unsaved.add(image.copy());
    if (checkpoint.isDue()) {
      save();
    }
    return image;
  }

  void save() {
    if (!unsaved.isEmpty()) {
      checkpoint.append(log, List.copyOf(unsaved));
      unsaved.clear();
    }
  }
}
