package org.juncta.study;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.juncta.api.Settings;
import org.juncta.api.mesh.Skeleton;
import org.juncta.settings.Spelling;

/** Finds the surface groups that a case makes perfectly conducting. */
final class Sheets {
  private Sheets() {}

  /** Whether a material is the word {@code pec}, or a map with {@code pec: true}. */
  static boolean isConductor(Settings material) {
    if (material.isMap()) {
      return material.get("pec").isPresent() && material.get("pec").flag();
    }
    return material.isPresent()
        && !material.isList()
        && Spelling.plain(material.text()).equals("pec");
  }

  /** The names that may stand for sheets, which the mesh must keep though they part no domains. */
  static List<String> candidates(Settings materials) {
    return materials.keys().stream().filter(name -> isConductor(materials.get(name))).toList();
  }

  /** The triangles of a conductor that is named after a surface group and after no volume. */
  static Optional<BitSet> of(Material material, Skeleton skeleton) {
    List<String> volumes =
        skeleton.domains().stream()
            .skip(1)
            .flatMap(domain -> Stream.concat(Stream.of(domain.name()), domain.groups().stream()))
            .distinct()
            .toList();
    return !material.conductor()
            || DomainFinder.isPlacedByGeometry(material)
            || DomainFinder.match(material.name(), volumes).isPresent()
        ? Optional.empty()
        : DomainFinder.match(material.name(), skeleton.surfaceNames()).map(skeleton::surface);
  }

  /** The bounded domains that only sheets border on, and that no field can therefore reach. */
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
