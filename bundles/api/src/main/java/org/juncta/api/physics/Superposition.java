package org.juncta.api.physics;

import java.util.List;
import org.juncta.api.feed.Feed;
import org.juncta.geometry.Vector3;

/** Sources that act at once, each with its phase. */
public record Superposition(List<IncidentField> parts) implements IncidentField {
  public Superposition {
    parts = parts.stream().flatMap(part -> partsOf(part).stream()).toList();
  }

  /** The parts of a superposition, or else the field itself. */
  public static List<IncidentField> partsOf(IncidentField field) {
    return field instanceof Superposition sum ? sum.parts : List.of(field);
  }

  @Override
  public boolean liesIn(int domain) {
    for (IncidentField part : parts) {
      if (part.liesIn(domain)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Field at(int domain, Vector3 point) {
    Field sum = Field.ZERO;
    for (IncidentField part : parts) {
      if (part.liesIn(domain)) {
        sum = sum.plus(part.at(domain, point));
      }
    }
    return sum;
  }

  @Override
  public List<Vector3> singularities() {
    return parts.stream().flatMap(part -> part.singularities().stream()).toList();
  }

  @Override
  public List<Feed> feeds() {
    return parts.stream().flatMap(part -> part.feeds().stream()).toList();
  }
}
