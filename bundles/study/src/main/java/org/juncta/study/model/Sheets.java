package org.juncta.study.model;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.juncta.api.Settings;
import org.juncta.api.mesh.Skeleton;
import org.juncta.settings.Spelling;
import org.juncta.study.model.Material.Role;

/** Finds the surface groups that a case makes conducting. */
final class Sheets {
  private static final Set<Role> SHEET_FORMS = Set.of(Role.PERFECT_CONDUCTOR, Role.IMPEDANCE_SHEET);

  private Sheets() {}

  /** The names that may stand for sheets, which the mesh must keep though they part no domains. */
  static List<String> candidates(Settings materials) {
    return materials.keys().stream()
        .filter(name -> SHEET_FORMS.contains(Impedances.formOf(materials.get(name))))
        .toList();
  }

  /** The triangles of a sheet. For a perfect conductor, a volume of that name goes first. */
  static Optional<BitSet> of(Material material, Skeleton skeleton, DomainFinder finder) {
    Optional<String> surface = finder.surfaceCalled(material.name());
    if (material.form() == Role.IMPEDANCE_SHEET) {
      if (surface.isEmpty()) {
        throw material
            .settings()
            .error(
                "a sheet needs a surface group, and the mesh has none of this name"
                    + Spelling.advice(material.name(), skeleton.surfaceNames())
                    + ". A volume takes a surface-impedance");
      }
      return surface.map(skeleton::surface);
    }
    return material.form() != Role.PERFECT_CONDUCTOR
            || DomainFinder.isPlacedByGeometry(material)
            || finder.volumeCalled(material.name()).isPresent()
        ? Optional.empty()
        : surface.map(skeleton::surface);
  }

  /**
   * The bounded domains that only perfect sheets border on, and that no field can therefore reach.
   */
  static BitSet sealedBy(BitSet sheets, Skeleton skeleton) {
    BitSet sealed = new BitSet();
    sealed.set(1, skeleton.domains().size());
    for (int t = sheets.nextClearBit(0);
        t < skeleton.mesh().triangleCount();
        t = sheets.nextClearBit(t + 1)) {
      sealed.clear(skeleton.behind(t));
      sealed.clear(skeleton.front(t));
    }
    return sealed;
  }
}
