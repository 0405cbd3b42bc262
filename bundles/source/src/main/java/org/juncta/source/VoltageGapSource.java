package org.juncta.source;

import org.juncta.algebra.Complex;
import org.juncta.api.Settings;
import org.juncta.api.physics.VoltageGap;
import org.juncta.api.source.Source;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Units;
import org.osgi.service.component.annotations.Component;

/** A voltage across mesh edges of a conductor. */
@Component
public final class VoltageGapSource implements Source {
  @Override
  public String name() {
    return "voltage-gap";
  }

  @Override
  public Excitation read(Settings settings) {
    settings.allowOnly("position", "direction", "plane", "voltage");
    Settings plane = settings.get("plane");
    boolean whole = plane.isPresent();
    if (whole) {
      plane.allowOnly("point", "normal");
    }
    Settings place = whole ? plane.get("point") : settings.get("position");
    Settings heading = whole ? plane.get("normal") : settings.get("direction");
    boolean mixed =
        whole && (settings.get("position").isPresent() || settings.get("direction").isPresent());
    if (mixed || !place.isPresent() || !heading.isPresent()) {
      throw settings.error(
          "give either a position and a direction, or a plane with a point and a normal");
    }
    Vector3 point = place.position();
    Vector3 direction = Vectors.direction(heading);
    Complex voltage = voltage(settings.get("voltage"));
    return scene -> {
      Cut cut = new Cut(scene.skeleton(), point, direction, place);
      return new VoltageGap(voltage, cut.crossings(whole ? cut.edges() : cut.nearestChain()));
    };
  }

  private static Complex voltage(Settings given) {
    Complex voltage = given.isPresent() ? Units.VOLTAGE.readComplex(given) : Complex.ONE;
    if (!(voltage.abs() > 1e-50 && voltage.abs() < 1e50)) {
      throw given.error("must not be zero, and must lie between 1e-50 and 1e50 in size");
    }
    return voltage;
  }
}
