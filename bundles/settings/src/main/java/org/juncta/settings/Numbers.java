package org.juncta.settings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.juncta.algebra.Complex;

/** Finite numbers from text, and short text from numbers. */
public final class Numbers {
  private static final int LONGEST = 200;
  private static final String UNSIGNED = "(?:\\d[\\d_]*+\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?";
  private static final Pattern QUANTITY = Pattern.compile("([+-]?" + UNSIGNED + ") *(.*)");
  private static final Pattern TERM =
      Pattern.compile(
          "\\G *([+-]?) *(?:([ijIJ]) *\\*? *(N)?|(N)(?: *\\*? *(im|[ijIJ]))?) *"
              .replace("N", UNSIGNED));

  private Numbers() {}

  /** A number, and what follows it; {@code unit} is empty if nothing does. */
  public record Quantity(double number, String unit) {}

  public static Optional<Quantity> quantity(String text) {
    Matcher matcher = QUANTITY.matcher(Spelling.tidy(text));
    if (text.length() > LONGEST || !matcher.matches()) {
      return Optional.empty();
    }
    double number = parse(matcher.group(1));
    return Double.isFinite(number)
        ? Optional.of(new Quantity(number, matcher.group(2)))
        : Optional.empty();
  }

  public static OptionalDouble real(String text) {
    Optional<Quantity> quantity = quantity(text);
    return quantity.isPresent() && quantity.get().unit().isEmpty()
        ? OptionalDouble.of(quantity.get().number())
        : OptionalDouble.empty();
  }

  /**
   * Reads {@code 4}, {@code 4-0.1i}, {@code 4 - j0.1}, {@code (4-0.1j)}, {@code -i} and the like.
   */
  public static Optional<Complex> complex(String text) {
    String sum = Spelling.tidy(text);
    if (sum.startsWith("(") && sum.endsWith(")")) {
      sum = sum.substring(1, sum.length() - 1);
    }
    double[] parts = new double[2];
    boolean[] seen = new boolean[2];
    int end = 0;
    for (Matcher term = TERM.matcher(sum); sum.length() <= LONGEST && term.find(); ) {
      int part = term.group(2) != null || term.group(5) != null ? 1 : 0;
      String digits = term.group(4) != null ? term.group(4) : term.group(3);
      parts[part] = parse(term.group(1) + (digits == null ? "1" : digits));
      if (seen[part] || (end > 0 && term.group(1).isEmpty()) || !Double.isFinite(parts[part])) {
        return Optional.empty();
      }
      seen[part] = true;
      end = term.end();
    }
    return end > 0 && end == sum.length()
        ? Optional.of(new Complex(parts[0], parts[1]))
        : Optional.empty();
  }

  private static double parse(String digits) {
    return Double.parseDouble(digits.replace("_", ""));
  }

  /** To at most {@code digits} significant digits, with an exponent if very small or large. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent > -4 && exponent < Math.max(6, digits)
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /** To four significant digits. */
  public static String format(double value) {
    return format(value, 4);
  }

  /** Such as {@code 528 MB}. */
  public static String bytes(long count) {
    return count < 1e9 ? format(count / 1e6, 3) + " MB" : format(count / 1e9, 3) + " GB";
  }

  public static String format(Complex value) {
    String imaginary = (value.im() < 0 ? "-" : "+") + format(Math.abs(value.im())) + "i";
    return format(value.re()) + (value.im() == 0 ? "" : imaginary);
  }
}
