package org.juncta.study.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.Complex;
import org.juncta.api.mesh.Conductors;
import org.juncta.api.mesh.Conductors.Imperfect;
import org.juncta.settings.Spelling;

/** Collects the conductors of a case, with the material of each imperfect one. */
final class ConductorLayout {
  private final BitSet perfectBodies = new BitSet();
  private final BitSet perfectSheets = new BitSet();
  private final Map<Integer, Material> impedanceSheets = new HashMap<>();
  private final List<Imperfect> imperfect = new ArrayList<>();
  private final List<Material> materials = new ArrayList<>();

  void addSheet(Material material, BitSet triangles) {
    if (material.conductsPerfectly()) {
      perfectSheets.or(triangles);
      return;
    }
    for (int t : triangles.stream().toArray()) {
      Material other = impedanceSheets.putIfAbsent(t, material);
      if (other != null) {
        String problem = "this sheet shares triangles with " + Spelling.quoted(other.name());
        throw material.settings().error(problem + ". Give each triangle one impedance");
      }
    }
    imperfect.add(new Imperfect(material.name(), true, triangles.stream().boxed().toList()));
    materials.add(material);
  }

  void addDomain(Material material, int domain) {
    if (material.conductsPerfectly()) {
      perfectBodies.set(domain);
    } else if (material.form() == Material.Role.IMPEDANCE_BODY) {
      imperfect.add(new Imperfect(material.name(), false, List.of(domain)));
      materials.add(material);
    }
  }

  BitSet perfectSheets() {
    return (BitSet) perfectSheets.clone();
  }

  Conductors conductors() {
    return new Conductors(perfectBodies, perfectSheets, imperfect, new BitSet());
  }

  /** At the case's frequency of this number. */
  List<Complex> impedances(int frequency) {
    return materials.stream().map(material -> material.impedances().get(frequency)).toList();
  }
}
