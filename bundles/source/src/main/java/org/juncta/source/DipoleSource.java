package org.juncta.source;

import java.util.List;
import java.util.Locale;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.Background;
import org.juncta.api.feature.AnyLayers;
import org.juncta.api.locate.Locator;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.source.Source;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Component;

/** An electric or magnetic point dipole, in any domain. */
@Component(service = Source.class)
public final class DipoleSource implements Source, AnyLayers {

  @Override
  public String name() {
    return "dipole";
  }

  @Override
  public Schema schema() {
    return Schema.MAP
        .needing("position", Schema.VECTOR)
        .needing("moment", Schema.VECTOR)
        .with("kind", Schema.choice(List.of("electric", "magnetic")))
        .with("amplitude", Schema.COMPLEX);
  }

  @Override
  public Excitation read(Settings settings) {
    schema().checkKeys(settings);
    Settings place = settings.get("position");
    Vector3 position = place.position();
    if (!settings.get("moment").isPresent()) {
      throw settings.get("moment").error("missing; give three components, as in [0, 0, 1]");
    }
    ComplexVector3 moment = Vectors.scaled(Vectors.vector(settings.get("moment")), settings);
    boolean magnetic = isMagnetic(settings.get("kind"));
    return scene -> {
      int domain = domainOf(position, scene, place);
      Background background = Background.of(scene);
      Medium medium = domain == 0 ? background.mediumAt(scene, position) : scene.medium(domain);
      // The currents are iω p and iω μ m.
      Complex factor =
          magnetic ? medium.mu().times(Vacuum.IMPEDANCE) : Complex.real(1 / Vacuum.PERMITTIVITY);
      Dipole dipole =
          new Dipole(
              domain,
              position,
              moment.times(factor.times(new Complex(0, scene.wavenumber()))),
              magnetic,
              medium.index().times(scene.wavenumber()),
              medium.impedance(),
              Locator.COINCIDENT * scene.skeleton().edges().meanLength());
      try {
        background.dress(scene, dipole);
      } catch (BadInputException misplaced) {
        throw place.error("" + misplaced.getMessage());
      }
      return dipole;
    };
  }

  private static boolean isMagnetic(Settings kind) {
    return switch (kind.isPresent() ? kind.text().toLowerCase(Locale.ROOT) : "electric") {
      case "electric" -> false;
      case "magnetic" -> true;
      default -> throw kind.error("expected electric or magnetic, not " + kind.text());
    };
  }

  private static int domainOf(Vector3 position, Scene scene, Settings place) {
    Locator.Location location = new Locator(scene.skeleton()).locate(position);
    if (location.onSurface()) {
      throw place.error("the dipole lies on a surface; move it into a domain");
    }
    int domain = location.domain();
    if (scene.skeleton().conductors().isBody(domain)) {
      throw place.error("the dipole lies in a conductor, which holds no field");
    }
    return domain;
  }
}
