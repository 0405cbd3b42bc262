package org.juncta.source;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.Background;
import org.juncta.api.feature.AnyLayers;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.VoltageGap;
import org.juncta.api.source.Source;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Units;
import org.osgi.service.component.annotations.Component;

/** A voltage across mesh edges of a conductor. */
@Component(service = Source.class)
public final class VoltageGapSource implements Source, AnyLayers {
  /** A position that misses its edges by this share of their triangles lies on them. */
  private static final double EXACT = 1e-7;

  @Override
  public String name() {
    return "voltage-gap";
  }

  @Override
  public Schema schema() {
    return Schema.MAP
        .with("position", Schema.VECTOR)
        .with("direction", Schema.VECTOR)
        .with("plane", Schema.MAP.needing("point", Schema.VECTOR).needing("normal", Schema.VECTOR))
        .with(
            "curve",
            Schema.TEXT.or(Schema.NUMBER).about("A physical curve, in place of a position."))
        .with("voltage", Schema.COMPLEX)
        .with("width", Schema.QUANTITY)
        .exactlyOneOf("position", "plane", "curve")
        .exactlyOneOf("direction", "plane");
  }

  @Override
  public Excitation read(Settings settings) {
    schema().checkKeys(settings);
    Settings plane = settings.get("plane");
    boolean whole = plane.isPresent();
    if (whole) {
      schema().at("plane").checkKeys(plane);
    }
    Settings curve = settings.get("curve");
    if (curve.isPresent()
        && !whole
        && !settings.get("position").isPresent()
        && settings.get("direction").isPresent()) {
      Vectors.direction(settings.get("direction"));
      // The study puts a position in its place, once it has the mesh.
      return scene -> {
        throw curve.error(
            "a curve can be named only in a case that is being solved; give a position");
      };
    }
    Settings place = whole ? plane.get("point") : settings.get("position");
    Settings heading = whole ? plane.get("normal") : settings.get("direction");
    boolean mixed =
        whole && (settings.get("position").isPresent() || settings.get("direction").isPresent());
    if (mixed || curve.isPresent() || !place.isPresent() || !heading.isPresent()) {
      throw settings.error(
          "give either a position and a direction, a curve and a direction, or a plane with a point and a normal");
    }
    Vector3 point = place.position();
    Vector3 direction = Vectors.direction(heading);
    Complex voltage = voltage(settings.get("voltage"));
    Settings width = settings.get("width");
    if (width.isPresent() && width.length() <= 0) {
      throw width.error("must be positive; leave it out for a gap of no width");
    }
    return new Excitation() {
      @Override
      public IncidentField in(Scene scene) {
        List<VoltageGap.Crossing> crossings = crossings(scene);
        if (!width.isPresent()) {
          return new VoltageGap(voltage, crossings);
        }
        WideGap gap = new WideGap(voltage, scene.skeleton(), crossings, direction, width.length());
        if (!gap.hasRoom()) {
          throw heading.error("a gap with a width needs a direction along its conductor");
        }
        if (width.length() > 2 * gap.span()) {
          throw width.error(
              "is over twice the "
                  + Units.LENGTH.format(gap.span(), 3)
                  + " that the conductor has room for; check its unit");
        }
        requireOffGround(scene, gap.triangles(), width);
        return gap;
      }

      @Override
      public Map<String, String> settingsFromMesh(Scene scene) {
        TriangleMesh mesh = scene.skeleton().mesh();
        List<VoltageGap.Crossing> cut = crossings(scene);
        double bank = WideGap.widthOfBank(mesh, cut, direction);
        Map<String, String> taken = new TreeMap<>();
        if (!width.isPresent()) {
          taken.put(".width", Units.LENGTH.format(bank, 3));
        }
        // Smaller triangles would not forgive a rounded position.
        int use = cut.get(0).use();
        double miss = mesh.triangle(use / 3).corner(use + 1).minus(point).dot(direction);
        if (Math.abs(miss) > EXACT * bank) {
          Vector3 exact = point.plus(direction.times(miss));
          taken.put(
              whole ? ".plane.point" : ".position",
              "[%s m, %s m, %s m]".formatted(exact.x(), exact.y(), exact.z()));
        }
        return taken;
      }

      private List<VoltageGap.Crossing> crossings(Scene scene) {
        Cut cut = new Cut(scene.skeleton(), point, direction, place);
        List<VoltageGap.Crossing> crossings =
            cut.crossings(whole ? cut.edges() : cut.nearestChain());
        requireOffGround(scene, crossings.stream().mapToInt(crossing -> crossing.use() / 3), place);
        return crossings;
      }
    };
  }

  private static void requireOffGround(Scene scene, IntStream triangles, Settings place) {
    if (triangles.anyMatch(Background.of(scene).green(scene, 0)::isGrounded)) {
      throw place.error(
          "the gap lies in a perfect ground, which shorts it. Lift the conductor off the ground, or let the gap's direction leave the ground");
    }
  }

  private static Complex voltage(Settings given) {
    Complex voltage = given.isPresent() ? Units.VOLTAGE.readComplex(given) : Complex.ONE;
    if (!(voltage.abs() > 1e-50 && voltage.abs() < 1e50)) {
      throw given.error(
          "must not be zero, and must lie between 1e-50 and 1e50 in size. For a gap that only listens, use ports or loads");
    }
    return voltage;
  }
}
