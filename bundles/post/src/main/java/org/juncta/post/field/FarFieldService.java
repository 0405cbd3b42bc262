package org.juncta.post.field;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.BadInputException;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarField;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Solution;
import org.osgi.service.component.annotations.Component;

/** Keeps the latest far fields, since several outputs ask for each. */
@Component(name = "org.juncta.post.FarFieldService")
public final class FarFieldService implements FarFields {
  /** A far field can be ten times the size of its solution, which a result keeps for long. */
  private static final int MOST_KEPT = 32;

  /** Keyed by the traces, which are equal only to themselves and which no far field refers to. */
  private final Map<ComplexMatrix, FarField> made =
      Collections.synchronizedMap(new WeakHashMap<>());

  @Override
  public FarField of(Solution solution) {
    FarField field = made.get(solution.traces());
    if (field == null) {
      Scene scene = solution.scene();
      Complex wavenumber = scene.wavenumberIn(0);
      if (!scene.medium(0).isLossless() || wavenumber.im() != 0) {
        throw new BadInputException(
            "there is no far field in a background that damps waves; make it lossless");
      }
      field =
          new GridFarField(
              TriangleCurrents.of(solution, 0), wavenumber.re(), scene.medium(0).impedance().re());
      if (made.size() >= MOST_KEPT) {
        made.clear();
      }
      made.put(solution.traces(), field);
    }
    return field;
  }

  @Override
  public FarField total(Solution solution) {
    return TotalFarField.of(solution, of(solution));
  }
}
