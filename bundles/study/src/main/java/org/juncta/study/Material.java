package org.juncta.study;

import java.util.List;
import org.juncta.api.Settings;
import org.juncta.api.physics.Medium;

/**
 * One material of a case.
 *
 * @param settings where the case gives it
 * @param media one for each frequency of the case; vacuum for a conductor
 * @param conductor whether it conducts perfectly
 */
record Material(String name, Settings settings, List<Medium> media, boolean conductor) {
  boolean actsLike(Material other) {
    return conductor == other.conductor && media.equals(other.media);
  }
}
