package org.juncta.diagnostics;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.settings.Numbers;
import org.juncta.settings.Units;

/**
 * Draws eigenvalues in the complex plane, and their moduli in rising order. As SVG it needs none of
 * the fonts that a server's Java may lack.
 */
final class SpectrumPlot {
  /** The eigenvalues at one frequency, by rising modulus. */
  record EigenvalueSet(double frequency, List<Complex> values) {}

  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00");
  private static final int SIDE = 300;
  private static final int MARGIN = 75;
  private static final int TOP = 35;

  /** Moduli below this share of the largest are rounding. */
  private static final double LEAST_MODULUS = 1e-16;

  private final StringBuilder svg = new StringBuilder();
  private final List<EigenvalueSet> shown;

  /** Of a long sweep it shows a few frequencies, evenly spread. */
  SpectrumPlot(List<EigenvalueSet> spectra) {
    int count = Math.min(COLOURS.size(), spectra.size());
    shown =
        IntStream.range(0, count)
            .mapToObj(i -> spectra.get(i * (spectra.size() - 1) / Math.max(1, count - 1)))
            .toList();
  }

  private record Scale(
      String title, double from, double to, double least, DoubleFunction<String> label) {
    double place(double value) {
      return SIDE * (value - from) / (to - from);
    }

    /** Multiples of 1, 2 or 5 times a power of ten, at least {@code least} apart. */
    double[] ticks() {
      double rough = Math.max(least, (to - from) / 7);
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      double step =
          power * IntStream.of(1, 2, 5, 10).filter(m -> m * power >= rough).findFirst().orElse(10);
      return IntStream.rangeClosed((int) Math.ceil(from / step), (int) Math.floor(to / step))
          .mapToDouble(i -> i * step)
          .toArray();
    }
  }

  String draw() {
    List<Complex> all = shown.stream().flatMap(spectrum -> spectrum.values.stream()).toList();
    DoubleSummaryStatistics re = all.stream().mapToDouble(Complex::re).summaryStatistics();
    DoubleSummaryStatistics im = all.stream().mapToDouble(Complex::im).summaryStatistics();
    DoubleSummaryStatistics moduli = all.stream().mapToDouble(Complex::abs).summaryStatistics();
    re.accept(0);
    im.accept(0);
    double largest = moduli.getMax() > 0 ? moduli.getMax() : 1;
    double half =
        0.55
            * Math.max(largest / 2, Math.max(re.getMax() - re.getMin(), im.getMax() - im.getMin()));
    double floor = Math.max(moduli.getMin(), LEAST_MODULUS * largest);
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%1$d' font-family='sans-serif' font-size='12'>%n"
            + "<rect width='100%%' height='100%%' fill='white'/>%n",
        2 * (SIDE + MARGIN) + 20, SIDE + TOP + 45);
    for (int s = 0; s < shown.size(); s++) {
      add(
          "<text x='%d' y='20' fill='%s'>%s</text>%n",
          MARGIN + 120 * s, COLOURS.get(s), Units.FREQUENCY.format(shown.get(s).frequency, 4));
    }
    panel(MARGIN, centred("Re λ", re, half), centred("Im λ", im, half), (i, value) -> value);
    panel(
        2 * MARGIN + SIDE,
        new Scale(
            "number, by rising modulus",
            0,
            shown.get(0).values.size(),
            1,
            x -> Long.toString(Math.round(x))),
        new Scale(
            "|λ|",
            Math.floor(Math.log10(floor)),
            Math.floor(Math.log10(largest)) + 1,
            1,
            y -> Numbers.format(Math.pow(10, y), 2)),
        (i, value) -> new Complex(i, Math.log10(Math.max(floor, value.abs()))));
    return svg.append("</svg>\n").toString();
  }

  private static Scale centred(String title, DoubleSummaryStatistics values, double half) {
    double centre = (values.getMin() + values.getMax()) / 2;
    return new Scale(title, centre - half, centre + half, 0, x -> Numbers.format(x, 3));
  }

  /** {@code point} says where eigenvalue number i of a spectrum goes, as x + iy. */
  private void panel(int left, Scale x, Scale y, BiFunction<Integer, Complex, Complex> point) {
    add("<g transform='translate(%d %d)' text-anchor='middle'>%n", left, TOP + SIDE);
    for (double tick : x.ticks()) {
      add(
          "<path d='M%.1f 0v-%d' stroke='%s'/><text x='%1$.1f' y='16'>%s</text>%n",
          x.place(tick), SIDE, tick == 0 ? "#888" : "#e4e4e4", x.label.apply(tick));
    }
    for (double tick : y.ticks()) {
      add(
          "<path d='M0 %.1fh%d' stroke='%s'/><text x='-5' y='%1$.1f' dy='4' text-anchor='end'>%s</text>%n",
          -y.place(tick), SIDE, tick == 0 ? "#888" : "#e4e4e4", y.label.apply(tick));
    }
    add(
        "<path d='M0 0h%d v-%1$d H0z' fill='none' stroke='black'/><text x='%d' y='36'>%s</text>%n",
        SIDE, SIDE / 2, x.title);
    add("<text transform='rotate(-90)' x='%d' y='-50'>%s</text>%n", SIDE / 2, y.title);
    for (int s = 0; s < shown.size(); s++) {
      List<Complex> values = shown.get(s).values;
      Set<String> dots = new LinkedHashSet<>();
      for (int i = 0; i < values.size(); i++) {
        Complex at = point.apply(i, values.get(i));
        dots.add("M" + Math.round(x.place(at.re())) + " " + Math.round(-y.place(at.im())) + "h0");
      }
      add(
          "<path d='%s' stroke='%s' stroke-width='3' stroke-linecap='round'/>%n",
          String.join("", dots), COLOURS.get(s));
    }
    svg.append("</g>\n");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values));
  }
}
