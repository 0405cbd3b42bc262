package org.juncta.source;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.Background;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.source.Source;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Spelling;
import org.osgi.service.component.annotations.Component;

/** A plane wave of any direction and complex polarisation. */
@Component(service = Source.class)
public final class PlaneWaveSource implements Source, AnyLattice {
  private static final List<String> KINDS = List.of("s", "p");
  private static final int MOST_WAVES = 10_000;

  /** It changes no field, but lets an upright wave keep its φ, and so its s and p. */
  private static final double LEAST_SINE = 1e-30;

  @Override
  public String name() {
    return "plane-wave";
  }

  @Override
  public Schema schema() {
    return Schema.MAP
        .with("direction", Schema.VECTOR.about("Of travel."))
        .with("theta", Schema.VALUES.about("Degrees from +z to the direction of travel."))
        .with("phi", Schema.VALUES.about("Its degrees from +x."))
        .with(
            "polarisation",
            Schema.VECTOR
                .or(Schema.choice(KINDS).oneOrMore())
                .about("The field at the origin in V/m, which may be complex; or s, p or both."))
        .with("amplitude", Schema.COMPLEX)
        .atMostOneOf("direction", "theta")
        .atMostOneOf("direction", "phi");
  }

  @Override
  public Excitation read(Settings settings) {
    List<Excitation> waves = readEach(settings);
    if (waves.size() > 1) {
      throw settings.error("stands for " + waves.size() + " waves, and here only one can act");
    }
    return waves.get(0);
  }

  /** θ changes slowest, and the polarisation fastest. */
  @Override
  public List<Excitation> readEach(Settings settings) {
    schema().checkKeys(settings);
    Settings polarisation = settings.get("polarisation");
    List<String> kinds = kinds(polarisation);
    List<Excitation> waves = new ArrayList<>();
    for (Heading heading : headings(settings, Math.max(1, kinds.size()))) {
      if (kinds.isEmpty()) {
        waves.add(wave(heading.way, Vectors.polarisation(polarisation, heading.way), settings));
      }
      for (String kind : kinds) {
        Vector3 field = kind.equals("s") ? heading.across : heading.across.cross(heading.way);
        waves.add(wave(heading.way, ComplexVector3.real(field), settings));
      }
    }
    return waves;
  }

  /** A direction of travel, and its unit vector of φ. */
  private record Heading(Vector3 way, Vector3 across) {
    static Heading of(Vector3 way, double azimuth) {
      return new Heading(way, new Vector3(-Math.sin(azimuth), Math.cos(azimuth), 0));
    }
  }

  /** None for a vector. */
  private static List<String> kinds(Settings given) {
    List<Settings> items = given.items();
    boolean isNamed =
        items.size() != 3
            && items.stream()
                .anyMatch(
                    item ->
                        !item.isList()
                            && !item.isMap()
                            && item.text().strip().matches("(?i)[a-hj-z]+"));
    return isNamed
        ? items.stream().map(item -> Spelling.choose(item, "s", "p")).toList()
        : List.of();
  }

  private static List<Heading> headings(Settings settings, int kinds) {
    Settings theta = settings.get("theta");
    Settings phi = settings.get("phi");
    if (!theta.isPresent() && !phi.isPresent()) {
      Vector3 way = Vectors.direction(settings.get("direction"));
      return List.of(
          Heading.of(way, way.x() == 0 && way.y() == 0 ? 0 : Math.atan2(way.y(), way.x())));
    }
    if (settings.get("direction").isPresent()) {
      throw settings.get("direction").error("give either a direction, or theta and phi");
    }
    double[] polar = theta.isPresent() ? theta.numbers() : new double[1];
    double[] azimuths = phi.isPresent() ? phi.numbers() : new double[1];
    if ((long) polar.length * azimuths.length * kinds > MOST_WAVES) {
      throw settings.error("one entry may stand for " + MOST_WAVES + " waves");
    }
    List<Heading> headings = new ArrayList<>();
    for (double degrees : polar) {
      if (degrees < -180 || degrees > 180) {
        throw theta.error("is in degrees, from -180 to 180");
      }
      for (double azimuth : azimuths) {
        double sine = degrees == 0 && azimuth != 0 ? LEAST_SINE : Math.sin(Math.toRadians(degrees));
        Complex level = Complex.polar(sine, Math.toRadians(azimuth));
        Vector3 way = new Vector3(level.re(), level.im(), Math.cos(Math.toRadians(degrees)));
        headings.add(Heading.of(way, Math.toRadians(azimuth)));
      }
    }
    return headings;
  }

  private static Excitation wave(Vector3 direction, ComplexVector3 unit, Settings settings) {
    ComplexVector3 field = Vectors.scaled(unit, settings);
    return scene -> {
      try {
        return Background.of(scene).planeWave(scene, direction, field);
      } catch (BadInputException impossible) {
        throw settings.error("" + impossible.getMessage());
      }
    };
  }
}
