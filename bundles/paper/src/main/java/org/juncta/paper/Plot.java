package org.juncta.paper;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.juncta.api.BadInputException;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Curves on one pair of axes. A method has the same colour in every figure. */
final class Plot implements Figure.Panel {
  private static final Map<String, Color> COLOURS =
      Map.of(
          "ql-galerkin", new Color(0xD55E00),
          "ql-lumped", new Color(0x0072B2),
          "classic", new Color(0x009E73),
          "multi-trace", new Color(0xE69F00),
          "single-source", new Color(0x882255),
          "single-source-none", new Color(0xCC99BB));
  private static final BasicStroke SOLID =
      new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  private static final BasicStroke DASHED =
      new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);
  private static final int MOST_MARKERS = 70;

  private final XYChart chart = new XYChart(1, 1);

  Plot(String title, String across, String up) {
    chart.setTitle(title);
    chart.setXAxisTitle(across);
    chart.setYAxisTitle(up);
    Font plain = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    XYStyler style = chart.getStyler();
    style.setChartBackgroundColor(Color.WHITE);
    style.setLegendBorderColor(Color.WHITE);
    style.setPlotGridLinesColor(new Color(0xE4E4E4));
    style.setLegendPosition(Styler.LegendPosition.OutsideS);
    style.setLegendLayout(Styler.LegendLayout.Horizontal);
    style.setLegendSeriesLineLength(18);
    style.setMarkerSize(5);
    style.setLocale(Locale.ROOT);
    style.setChartTitleFont(plain.deriveFont(Font.BOLD));
    style.setAxisTitleFont(plain);
    style.setAxisTickLabelsFont(plain.deriveFont(11f));
    style.setLegendFont(plain.deriveFont(11f));
  }

  /** A curve for each method. */
  Plot curves(Rows rows, String across, String up) {
    rows.by("method").forEach((method, own) -> curve(method, method, own, across, up));
    return this;
  }

  Plot curve(String label, String method, Rows rows, String across, String up) {
    XYSeries series = add(label, method, rows, across, up);
    series.setLineStyle(SOLID);
    series.setMarker(rows.all().size() > MOST_MARKERS ? SeriesMarkers.NONE : SeriesMarkers.CIRCLE);
    return this;
  }

  Plot dashed(String label, String method, Rows rows, String across, String up) {
    add(label, method, rows, across, up).setMarker(SeriesMarkers.NONE).setLineStyle(DASHED);
    return this;
  }

  /** Marks points that belong to no curve, if there are any. */
  Plot crosses(String label, String method, Rows rows, String across, String up) {
    if (!rows.all().isEmpty()) {
      XYSeries series = add(label, method, rows, across, up);
      series
          .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
          .setMarker(SeriesMarkers.CROSS);
    }
    return this;
  }

  /** A dashed line to compare with. */
  Plot guide(String label, double[] x, double[] y) {
    chart
        .addSeries(label, x, y)
        .setMarker(SeriesMarkers.NONE)
        .setLineStyle(DASHED)
        .setLineColor(Color.BLACK);
    return this;
  }

  /** The line of a power law, a little above the rows. */
  Plot slope(String label, double exponent, Rows rows, String across, String up) {
    double[] x = rows.sortedBy(across).numbers(across);
    double factor =
        rows.all().stream()
            .mapToDouble(row -> row.number(up) / Math.pow(row.number(across), exponent))
            .max()
            .orElse(1);
    return guide(
        label, x, Arrays.stream(x).map(at -> 1.2 * factor * Math.pow(at, exponent)).toArray());
  }

  Plot logarithmicAcross() {
    chart.getStyler().setXAxisLogarithmic(true).setXAxisLogarithmicDecadeOnly(false);
    chart.getStyler().setXAxisDecimalPattern("0.####");
    return this;
  }

  Plot logarithmicUp() {
    chart.getStyler().setYAxisLogarithmic(true).setYAxisLogarithmicDecadeOnly(false);
    chart.getStyler().setYAxisDecimalPattern("0.####");
    return this;
  }

  private XYSeries add(String label, String method, Rows rows, String across, String up) {
    Rows sorted = rows.sortedBy(across);
    if (sorted.all().isEmpty()) {
      throw new BadInputException("the data lack " + label + "; run the experiment again");
    }
    XYSeries series = chart.addSeries(label, sorted.numbers(across), sorted.numbers(up));
    Color colour = COLOURS.getOrDefault(method, Color.BLACK);
    series.setLineColor(colour);
    series.setMarkerColor(colour);
    return series;
  }

  @Override
  public void paint(Graphics2D canvas, int width, int height) {
    chart.paint(canvas, width, height);
  }
}
