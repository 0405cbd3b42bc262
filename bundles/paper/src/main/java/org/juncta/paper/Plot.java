package org.juncta.paper;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.Map;
import org.juncta.api.BadInputException;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Curves on one pair of axes. A method has the same colour in every figure. */
final class Plot implements Figure.Subfigure {
  private static final Map<String, Color> COLOURS =
      Map.of(
          "ql-galerkin", new Color(0xD55E00),
          "ql-lumped", new Color(0x0072B2),
          "classic-none", new Color(0x009E73),
          "multi-trace", new Color(0xE69F00),
          "single-source", new Color(0x882255),
          "single-source-none", new Color(0xCC99BB));
  private static final BasicStroke DASHED =
      new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);
  private static final int MOST_MARKERS = 70;

  private final XYChart chart = new XYChart(1, 1);
  private final PlotAxis horizontal;
  private final PlotAxis vertical;

  static Plot linear(String title, String across, String up) {
    return new Plot(title, across, up, new PlotAxis(false), new PlotAxis(false));
  }

  static Plot logUp(String title, String across, String up) {
    return new Plot(title, across, up, new PlotAxis(false), new PlotAxis(true));
  }

  static Plot logLog(String title, String across, String up) {
    return new Plot(title, across, up, new PlotAxis(true), new PlotAxis(true));
  }

  private Plot(String title, String across, String up, PlotAxis horizontal, PlotAxis vertical) {
    this.horizontal = horizontal;
    this.vertical = vertical;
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
    style.setXAxisTickMarkSpacingHint(90);
    style.setYAxisTickMarkSpacingHint(60);
    style.setxAxisTickLabelsFormattingFunction(horizontal::label);
    style.setyAxisTickLabelsFormattingFunction(vertical::label);
    style.setChartTitleFont(plain.deriveFont(Font.BOLD));
    style.setAxisTitleFont(plain);
    style.setAxisTickLabelsFont(plain.deriveFont(11f));
    style.setLegendFont(plain.deriveFont(11f));
  }

  /** A curve for each method. */
  Plot curves(Rows rows, String across, String up) {
    for (Map.Entry<String, Rows> method : rows.by("method").entrySet()) {
      Rows own = method.getValue();
      add(method.getKey(), colour(method.getKey()), 1.5f, own, across, up)
          .setMarker(own.all().size() > MOST_MARKERS ? SeriesMarkers.NONE : SeriesMarkers.CIRCLE);
    }
    return this;
  }

  /** A variant of a method, in a paler colour and outside the legend. */
  Plot pale(String method, Rows rows, String across, String up) {
    Color pale = new Color(((colour(method).getRGB() >> 1) & 0x7F7F7F) + 0x808080);
    add(method + ", pale", pale, 2.5f, rows, across, up).setShowInLegend(false);
    return this;
  }

  /** A broad line for later curves to lie on. */
  Plot exact(String label, Rows rows, String across, String up) {
    add(label, Color.LIGHT_GRAY, 6, rows, across, up);
    return this;
  }

  /** Marks a method's points that belong to no curve, if there are any. */
  Plot crosses(String label, String method, Rows rows, String across, String up) {
    if (!rows.all().isEmpty()) {
      add(label, colour(method), 1, rows, across, up)
          .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
          .setMarker(SeriesMarkers.CROSS);
    }
    return this;
  }

  /** A dashed line to compare with. */
  Plot guide(String label, double[] x, double[] y) {
    add(label, Color.BLACK, x, y).setLineStyle(DASHED);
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
    double[] ends = {x[0], x[x.length - 1]};
    return guide(
        label,
        ends,
        Arrays.stream(ends).map(at -> 1.2 * factor * Math.pow(at, exponent)).toArray());
  }

  @Override
  public void paint(Graphics2D canvas, int width, int height) {
    chart.getStyler().setXAxisMin(horizontal.start()).setXAxisMax(horizontal.end());
    chart.getStyler().setYAxisMin(vertical.start()).setYAxisMax(vertical.end());
    chart.paint(canvas, width, height);
  }

  private static Color colour(String method) {
    return COLOURS.getOrDefault(method, Color.BLACK);
  }

  private XYSeries add(
      String label, Color colour, float width, Rows rows, String across, String up) {
    Rows sorted = rows.sortedBy(across);
    if (sorted.all().isEmpty()) {
      throw new BadInputException("the data lack " + label + "; run the experiment again");
    }
    XYSeries series = add(label, colour, sorted.numbers(across), sorted.numbers(up));
    series.setLineStyle(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    return series;
  }

  private XYSeries add(String label, Color colour, double[] x, double[] y) {
    XYSeries series = chart.addSeries(label, horizontal.places(x), vertical.places(y));
    series.setMarker(SeriesMarkers.NONE).setMarkerColor(colour).setLineColor(colour);
    return series;
  }
}
