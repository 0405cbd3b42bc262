package org.juncta.post.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.juncta.api.LimitException;
import org.juncta.api.Settings;
import org.juncta.geometry.Vector3;

/** A direction in degrees: θ from the z axis, and φ from the x axis towards y. */
public record Bearing(double theta, double phi) {
  /** Each θ for each φ that an output's settings give, or else two cuts in steps of 5°. */
  public static List<Bearing> read(Settings settings, String output, int most) {
    double[] thetas = new double[37];
    for (int i = 0; i < thetas.length; i++) {
      thetas[i] = 5.0 * i;
    }
    thetas = angles(settings.get("theta"), thetas);
    double[] phis = angles(settings.get("phi"), new double[] {0, 90});
    if ((long) thetas.length * phis.length > most) {
      throw new LimitException(
          String.format(
              Locale.ROOT,
              "outputs.%s asks for %,d by %,d directions; the limit is %,d, so take larger steps",
              output,
              thetas.length,
              phis.length,
              most));
    }
    List<Bearing> bearings = new ArrayList<>();
    for (double phi : phis) {
      for (double theta : thetas) {
        bearings.add(new Bearing(theta, phi));
      }
    }
    return bearings;
  }

  private static double[] angles(Settings settings, double[] otherwise) {
    double[] angles = settings.isPresent() ? settings.numbers() : otherwise;
    if (angles.length == 0) {
      throw settings.error("give at least one angle, in degrees");
    }
    return angles;
  }

  public static Bearing of(Vector3 direction) {
    return new Bearing(
        Math.toDegrees(Math.atan2(Math.hypot(direction.x(), direction.y()), direction.z())),
        Math.toDegrees(Math.atan2(direction.y(), direction.x())));
  }

  public Vector3 direction() {
    return inMeridian(theta);
  }

  public Vector3 thetaUnit() {
    return inMeridian(theta + 90);
  }

  public Vector3 phiUnit() {
    return new Vector3(-Math.sin(Math.toRadians(phi)), Math.cos(Math.toRadians(phi)), 0);
  }

  private Vector3 inMeridian(double degrees) {
    double polar = Math.toRadians(degrees);
    double azimuth = Math.toRadians(phi);
    return new Vector3(
        Math.sin(polar) * Math.cos(azimuth), Math.sin(polar) * Math.sin(azimuth), Math.cos(polar));
  }
}
