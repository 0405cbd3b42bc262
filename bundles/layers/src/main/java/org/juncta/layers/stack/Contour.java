package org.juncta.layers.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.GaussLegendre;

/**
 * The path of Sommerfeld's integrals, in spans that one Gauss rule resolves. A <em>detour</em>
 * passes above the branch points and the guided waves. The <em>tail</em> is real, and its spans are
 * halved around any plasmon.
 */
public final class Contour {
  public static final GaussLegendre RULE = new GaussLegendre(12);

  private static final double TOLERANCE = 1e-6;
  private static final double HIGHEST = 0.4;
  private static final double LOWEST = 1e-9;
  private static final double NARROWEST = 1e-10;

  /** The exponent by which a Bessel function may grow on the detour. */
  private static final double MOST_GROWTH = 3;

  /** A pole is forgotten at this many times the distance that its span's width resolves. */
  private static final double FORGOTTEN = 40;

  private final Stack stack;
  private final double detourEnd;
  private final double height;
  private final List<Stretch> tail = new ArrayList<>();
  private final Map<Double, List<Stretch>> detours = new ConcurrentHashMap<>();

  /** A straight piece. */
  public record Stretch(Complex from, Complex to) {
    public Complex at(double share) {
      return from.plus(to.minus(from).times(share));
    }

    public double width() {
      return to.minus(from).abs();
    }

    public Stretch part(double first, double last) {
      return new Stretch(at(first), at(last));
    }
  }

  public Contour(Stack stack) {
    this.stack = stack;
    detourEnd = 1.1 * densest() + 2 * HIGHEST;
    double end = 1e4;
    for (int layer = 0; layer < stack.size(); layer++) {
      end = Math.max(end, Math.max(10 * stack.index(layer).abs(), 30 / stack.thickness(layer)));
    }
    for (double from = detourEnd; from < end; from *= 2) {
      divide(new Stretch(Complex.real(from), Complex.real(2 * from)), tail);
    }
    height = safeHeight();
  }

  private double densest() {
    return IntStream.range(0, stack.size())
        .filter(stack::carriesWaves)
        .mapToDouble(layer -> stack.index(layer).re())
        .max()
        .orElse(1);
  }

  /**
   * A metal film may have backward waves, whose poles lie above the axis and must stay above us.
   */
  private double safeHeight() {
    double safe = HIGHEST;
    if (stack.media().stream().anyMatch(own -> own.epsilon().re() < 0 || own.mu().re() < 0)) {
      ComplexMatrix truth = integral(detourAt(LOWEST));
      while (safe > LOWEST
          && integral(detourAt(safe)).minus(truth).norm() > 10 * TOLERANCE * truth.norm()) {
        safe /= 4;
      }
    }
    return safe;
  }

  /** The largest wavenumber that runs far along the layers. */
  public double fastest() {
    return tail.stream()
        .filter(span -> span.width() < 0.2 * span.to.re())
        .mapToDouble(span -> span.to.re())
        .reduce(densest(), Math::max);
  }

  /** For points this far apart along the layers. */
  public List<Stretch> detour(double distance) {
    double own = height;
    while (own * distance > MOST_GROWTH) {
      own /= 2;
    }
    return detourAt(own);
  }

  private List<Stretch> detourAt(double above) {
    return detours.computeIfAbsent(
        above,
        any -> {
          List<Stretch> spans = new ArrayList<>();
          Complex first = new Complex(above, above);
          Complex last = new Complex(detourEnd - above, above);
          divide(new Stretch(Complex.ZERO, first), spans);
          divide(new Stretch(first, last), spans);
          divide(new Stretch(last, Complex.real(detourEnd)), spans);
          return spans;
        });
  }

  /** From the detour's end to at least {@code end}. */
  public List<Stretch> tail(double end) {
    List<Stretch> spans =
        new ArrayList<>(tail.stream().filter(own -> own.from.re() < end).toList());
    for (Complex from = tail.get(tail.size() - 1).to; from.re() < end; from = from.times(2)) {
      spans.add(new Stretch(from, from.times(2)));
    }
    return spans;
  }

  /** From here on the integrand is smooth, to points this far apart. */
  public double smoothFrom(double distance) {
    return tail.stream()
        .filter(span -> span.width() < 0.45 * span.to.re() && span.width() * distance < FORGOTTEN)
        .mapToDouble(span -> span.to.re())
        .reduce(detourEnd, Math::max);
  }

  /**
   * The narrowest stretch at each kink and each peak of the stack's response, up to a wavenumber.
   */
  public List<Stretch> breaks(double bound) {
    List<Stretch> spans = new ArrayList<>();
    divide(new Stretch(new Complex(0, LOWEST), new Complex(bound * (1 - 1e-4), LOWEST)), spans);
    List<Stretch> breaks = new ArrayList<>();
    for (int i = 1; i + 1 < spans.size(); i++) {
      double width = spans.get(i).width();
      if (width < 0.9 * spans.get(i - 1).width()
          && IntStream.range(i + 1, spans.size())
              .mapToDouble(k -> spans.get(k).width() / width)
              .filter(ratio -> Math.abs(ratio - 1) > 0.1)
              .limit(1)
              .anyMatch(ratio -> ratio > 1)) {
        breaks.add(spans.get(i));
      }
    }
    return breaks;
  }

  private void divide(Stretch span, List<Stretch> spans) {
    divide(span, integral(span), spans);
  }

  private void divide(Stretch span, ComplexMatrix whole, List<Stretch> spans) {
    ComplexMatrix first = integral(span.part(0, 0.5));
    ComplexMatrix second = integral(span.part(0.5, 1));
    double error = first.plus(second).minus(whole).norm();
    if (error > TOLERANCE * (span.width() + first.norm() + second.norm())
        && span.width() > NARROWEST * span.to.abs()) {
      divide(span.part(0, 0.5), first, spans);
      divide(span.part(0.5, 1), second, spans);
    } else {
      spans.add(span);
    }
  }

  private ComplexMatrix integral(List<Stretch> spans) {
    return spans.stream().map(this::integral).reduce(ComplexMatrix::plus).orElseThrow();
  }

  /** Of a few functions for each layer, in which every pole and branch point shows. */
  private ComplexMatrix integral(Stretch span) {
    ComplexMatrix sums = new ComplexMatrix(5, stack.size());
    for (int q = 0; q < RULE.size(); q++) {
      Reflections waves = new Reflections(stack, span.at(RULE.point(q)));
      Complex weight = span.to.minus(span.from).times(RULE.weight(q));
      for (int layer = 0; layer < stack.size(); layer++) {
        add(sums, 4, layer, weight.times(stack.index(layer)).over(waves.upright(layer)));
        for (Route route : stack.routes(layer, layer)) {
          for (Polarity polarity : Polarity.values()) {
            int row = route.arrival() + 1 + polarity.slot;
            add(sums, row, layer, weight.times(waves.along(route, polarity)));
          }
        }
      }
    }
    return sums;
  }

  private static void add(ComplexMatrix sums, int row, int column, Complex term) {
    sums.set(row, column, sums.get(row, column).plus(term));
  }
}
