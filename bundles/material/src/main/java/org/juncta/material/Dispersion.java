package org.juncta.material;

import static org.juncta.material.Property.CONDUCTIVITY;
import static org.juncta.material.Property.EPSILON;
import static org.juncta.material.Property.EPSILON_IMAGINARY;
import static org.juncta.material.Property.EPSILON_LOSS;
import static org.juncta.material.Property.EXTINCTION;
import static org.juncta.material.Property.INDEX;
import static org.juncta.material.Property.LOSS_TANGENT;
import static org.juncta.material.Property.MU;
import static org.juncta.material.Property.MU_IMAGINARY;
import static org.juncta.material.Property.MU_LOSS;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.juncta.algebra.Complex;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.physics.Medium;
import org.juncta.settings.Units;

/** The medium that a file's curves make. Where they state one loss in several ways, one counts. */
final class Dispersion implements MaterialModel.Effect {
  private static final List<Property> EPSILON_LOSSES =
      List.of(EPSILON_LOSS, EPSILON_IMAGINARY, LOSS_TANGENT, CONDUCTIVITY);
  private static final List<Property> MU_LOSSES = List.of(MU_LOSS, MU_IMAGINARY);

  /** A negative k that is smaller than this is left from a fit's rounding. */
  private static final double NOISE = 1e-9;

  private final Map<Property, Curve> curves;
  private final Path file;
  private final Settings place;
  private final boolean usesIndex;

  Dispersion(Map<Property, Curve> given, boolean lossless, Path file, Settings place) {
    this.curves = new EnumMap<>(given);
    this.file = file;
    this.place = place;
    curves.keySet().removeIf(property -> lossless && property.isLoss());
    boolean hasEpsilonLoss = first(EPSILON_LOSSES).isPresent();
    this.usesIndex = has(INDEX) && (has(EXTINCTION) || !hasEpsilonLoss);
    if (!usesIndex && (!has(EPSILON) || (has(EXTINCTION) && !hasEpsilonLoss))) {
      throw place.error(file + " must give n, with or without k, or epsilon, with or without loss");
    }
    if (!has(MU) && first(MU_LOSSES).isPresent()) {
      throw place.error(file + " gives the loss of mu, but not its real part");
    }
  }

  @Override
  public Medium apply(Medium medium, double frequency) {
    Complex mu = has(MU) ? withLoss(MU, MU_LOSSES, frequency) : medium.mu();
    if (!usesIndex) {
      return new Medium(withLoss(EPSILON, EPSILON_LOSSES, frequency), mu);
    }
    Complex index = withLoss(INDEX, List.of(EXTINCTION), frequency);
    if (index.re() < 0) {
      throw place.error(
          file
              + " gives a negative n at "
              + Units.FREQUENCY.format(frequency)
              + ". Such a medium needs both epsilon and mu, which n does not tell; give those");
    }
    if (Double.isNaN(index.re()) || Double.isNaN(index.im())) {
      throw place.error(file + " gives no usable index at " + Units.FREQUENCY.format(frequency));
    }
    return RefractiveIndex.withIndex(index, mu);
  }

  private Complex withLoss(Property realPart, List<Property> losses, double frequency) {
    double real = value(realPart, frequency);
    Optional<Property> kind = first(losses);
    if (kind.isEmpty()) {
      return Complex.real(real);
    }
    double given = value(kind.get(), frequency);
    double loss = given < 0 && -given < NOISE && kind.get() == EXTINCTION ? 0 : given;
    return switch (kind.get()) {
      case EPSILON_IMAGINARY, MU_IMAGINARY -> place.converted(new Complex(real, loss));
      case LOSS_TANGENT -> new Complex(real, -Math.abs(real) * loss);
      case CONDUCTIVITY -> Complex.real(real).plus(Conductivity.susceptibility(loss, frequency));
      default -> new Complex(real, -loss);
    };
  }

  private double value(Property property, double frequency) {
    Curve curve = Objects.requireNonNull(curves.get(property));
    OptionalDouble value = curve.at(frequency);
    if (value.isEmpty()) {
      SpectralAxis axis = curve.axis();
      throw place.error(
          (file + (property.isLoss() ? " gives the loss" : " holds"))
              + (" from " + axis.describe(curve.low()) + " to " + axis.describe(curve.high()))
              + (", but the case needs " + axis.describe(axis.coordinate(frequency)))
              + ". Nothing is extrapolated"
              + (property.isLoss() ? "; 'lossless: true' leaves the loss out" : ""));
    }
    return value.getAsDouble();
  }

  private Optional<Property> first(List<Property> properties) {
    return properties.stream().filter(this::has).findFirst();
  }

  private boolean has(Property property) {
    return curves.containsKey(property);
  }
}
