package org.juncta.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.juncta.algebra.Complex;
import org.juncta.api.Settings;
import org.juncta.api.physics.Vacuum;
import org.juncta.geometry.Vector3;

/** The units of one kind of quantity, in their usual spellings. Values come out in SI units. */
public final class Units {
  private static final double HERTZ_PER_ELECTRONVOLT = 1.602176634e-19 / 6.62607015e-34;

  public static final Units LENGTH =
      new Units("a length")
          .shown(1e-9, "nm nanometre")
          .shown(1e-6, "um micrometre micron")
          .shown(1e-3, "mm millimetre")
          .also(1e-2, "cm centimetre")
          .shown(1, "m metre")
          .also(1e3, "km kilometre")
          .also(1e-10, "angstrom å ångström")
          .also(0.0254, "in inch inches")
          .also(0.3048, "ft foot feet")
          .also(2.54e-5, "mil thou");

  /** In hertz; a photon's energy and an angular frequency are converted. */
  public static final Units FREQUENCY =
      new Units("a frequency")
          .shown(1, "Hz hertz")
          .shown(1e3, "kHz kilohertz")
          .shown(1e6, "MHz megahertz")
          .shown(1e9, "GHz gigahertz")
          .shown(1e12, "THz terahertz")
          .also(1e15, "PHz petahertz")
          .also(1 / (2 * Math.PI), "rad/s")
          .also(HERTZ_PER_ELECTRONVOLT, "eV electronvolt")
          .also(HERTZ_PER_ELECTRONVOLT / 1e3, "meV")
          .also(100 * Vacuum.SPEED_OF_LIGHT, "cm-1 cm^-1 1/cm /cm cm⁻¹");

  /** Leaves out 1/cm, by which spectroscopists mean 1/λ and not 2π/λ. */
  public static final Units WAVENUMBER =
      new Units("a wavenumber")
          .shown(1, "rad/m 1/m /m m^-1 m-1")
          .also(1e2, "rad/cm")
          .also(1e3, "rad/mm 1/mm /mm mm^-1 mm-1")
          .also(1e6, "rad/um 1/um /um um^-1 um-1")
          .also(1e9, "rad/nm 1/nm /nm nm^-1 nm-1");

  public static final Units TIME =
      new Units("a time")
          .also(1e-15, "fs femtosecond")
          .also(1e-12, "ps picosecond")
          .also(1e-9, "ns nanosecond")
          .also(1e-6, "us microsecond")
          .also(1e-3, "ms millisecond")
          .shown(1, "s sec second")
          .also(60, "min minute")
          .also(3600, "h hour");

  public static final Units CONDUCTIVITY =
      new Units("a conductivity")
          .also(1e-3, "mS/m")
          .shown(1, "S/m siemens/metre")
          .also(1e2, "S/cm")
          .also(1e6, "MS/m");

  public static final Units RESISTANCE =
      new Units("an impedance")
          .also(1e-3, "mohm mΩ")
          .shown(1, "ohm Ω ohm/sq Ω/sq")
          .also(1e3, "kohm kΩ")
          .also(1e6, "Mohm MΩ");

  public static final Units INDUCTANCE =
      new Units("an inductance")
          .also(1e-12, "pH")
          .also(1e-9, "nH")
          .also(1e-6, "uH")
          .also(1e-3, "mH")
          .shown(1, "H henry");

  public static final Units CAPACITANCE =
      new Units("a capacitance")
          .also(1e-15, "fF")
          .also(1e-12, "pF")
          .also(1e-9, "nF")
          .also(1e-6, "uF")
          .also(1e-3, "mF")
          .shown(1, "F farad");

  public static final Units VOLTAGE =
      new Units("a voltage").also(1e-3, "mV").shown(1, "V volt").also(1e3, "kV");

  private final String kind;
  private final List<Unit> units = new ArrayList<>();

  /** A bare complex number in SI units, or a real one with its unit. */
  public Complex readComplex(Settings given) {
    return Numbers.complex(given.text()).isPresent()
        ? given.complex()
        : Complex.real(read(given, 1));
  }

  private record Unit(double size, List<String> spellings, boolean isShown) {
    String symbol() {
      return spellings.get(0);
    }
  }

  private Units(String kind) {
    this.kind = kind;
  }

  private Units shown(double size, String spellings) {
    units.add(new Unit(size, List.of(spellings.split(" ")), true));
    return this;
  }

  private Units also(double size, String spellings) {
    units.add(new Unit(size, List.of(spellings.split(" ")), false));
    return this;
  }

  /** The size of the unit with this symbol or name. Letter case counts only where it must. */
  public OptionalDouble find(String name) {
    String written =
        Spelling.tidy(name).replace('µ', 'u').replace('μ', 'u').replace('Μ', 'u').replace(" ", "");
    String lower = written.toLowerCase(Locale.ROOT).replace("meter", "metre");
    String singular =
        lower.length() > 3 && lower.endsWith("s") ? lower.substring(0, lower.length() - 1) : lower;
    Set<Double> sizes = new HashSet<>();
    for (Unit unit : units) {
      for (String spelling : unit.spellings()) {
        if (spelling.equals(written)) {
          return OptionalDouble.of(unit.size());
        }
        if (spelling.equalsIgnoreCase(lower) || spelling.equals(singular)) {
          sizes.add(unit.size());
        }
      }
    }
    // These differ from a listed unit in case alone, and by a factor of a billion.
    boolean isOtherPrefix = written.equals("mHz") || written.equals("MeV");
    return sizes.size() == 1 && !isOtherPrefix
        ? OptionalDouble.of(sizes.iterator().next())
        : OptionalDouble.empty();
  }

  /** The size of the unit that {@code name} holds. */
  public double unit(Settings name) {
    return unit(name.text(), name);
  }

  private double unit(String name, Settings place) {
    OptionalDouble size = find(name);
    if (size.isEmpty()) {
      List<String> symbols = units.stream().map(Unit::symbol).toList();
      throw place.error(
          Spelling.quoted(name) + " is no unit of " + kind + Spelling.advice(name, symbols));
    }
    return size.getAsDouble();
  }

  /** A number with a unit, or a bare one in units of {@code bare}. */
  public double read(Settings value, double bare) {
    Numbers.Quantity quantity = quantity(value);
    double si =
        quantity.number() * (quantity.unit().isEmpty() ? bare : unit(quantity.unit(), value));
    if (!Double.isFinite(si)) {
      throw value.error("too large");
    }
    return si;
  }

  /** A number that must have a unit. */
  public double read(Settings value) {
    if (quantity(value).unit().isEmpty() && value.number() != 0) {
      throw value.error(
          "needs a unit: " + String.join(", ", units.stream().map(Unit::symbol).toList()));
    }
    return read(value, 1);
  }

  private Numbers.Quantity quantity(Settings value) {
    if (!value.isPresent()) {
      throw value.error("missing; expected " + kind);
    }
    Optional<Numbers.Quantity> quantity = Numbers.quantity(value.text());
    if (quantity.isEmpty() || quantity.get().unit().startsWith(",")) {
      String hint = quantity.isEmpty() ? "" : "; write decimals with a point, and lists in [ ]";
      throw value.error("expected " + kind + ", not " + Spelling.quoted(value.text()) + hint);
    }
    return quantity.get();
  }

  /** The symbol of a unit that {@link #find} gave. */
  public String symbol(double size) {
    return units.stream().filter(unit -> unit.size() == size).findFirst().orElseThrow().symbol();
  }

  /** With the unit that suits its size, such as {@code 2.58 GHz}. */
  public String format(double value) {
    return format(value, 4);
  }

  /** As a case has a position. What is only rounding beside the largest part is 0. */
  public String format(Vector3 point) {
    return DoubleStream.of(point.x(), point.y(), point.z())
        .mapToObj(part -> Math.abs(part) <= 1e-9 * point.length() ? "0" : format(part))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  public String format(double value, int digits) {
    Unit best = null;
    for (Unit unit : units) {
      if (unit.isShown() && (best == null || Math.abs(value) >= 0.99995 * unit.size())) {
        best = unit;
      }
    }
    Objects.requireNonNull(best);
    return Numbers.format(value / best.size(), digits) + " " + best.symbol();
  }
}
