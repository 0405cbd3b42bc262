package org.juncta.post.field;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.background.Background;
import org.juncta.api.background.Green;
import org.juncta.api.background.MeshCurrents;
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
      Background background = Background.of(scene);
      Green green = background.green(scene, 0);
      field =
          background.farField(
              scene,
              MeshCurrents.of(solution, 0),
              currents ->
                  new GridFarField(currents, green.wavenumber().re(), green.impedance().re()));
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
