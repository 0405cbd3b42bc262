package org.juncta.paper;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.juncta.settings.Numbers;

/** Polygons coloured by value from 0 to {@code top}, with a scale beside them. y points up. */
record Picture(String title, double top, List<Polygon> patches) implements Figure.Subfigure {
  private static final int[] RAMP = {0x0B0930, 0x5B1A74, 0xB73A5A, 0xF2822E, 0xFAF0A0};
  private static final int LEVELS = 40;
  private static final int MARGIN = 26;
  private static final int SCALE_WIDTH = 52;

  /** Later patches cover earlier ones. */
  record Polygon(Path2D outline, double value) {}

  @Override
  public void paint(Graphics2D canvas, int width, int height) {
    canvas.setColor(Color.BLACK);
    canvas.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 12));
    canvas.drawString(title, 10, MARGIN - 8);
    paintScale(canvas, width - SCALE_WIDTH, height - MARGIN - 10);
    Rectangle2D box =
        patches.stream()
            .map(patch -> patch.outline.getBounds2D())
            .reduce(Rectangle2D::createUnion)
            .orElseGet(Rectangle2D.Double::new);
    double zoom =
        Math.min(
            (width - SCALE_WIDTH - 20) / box.getWidth(), (height - MARGIN - 10) / box.getHeight());
    canvas.translate(10, MARGIN);
    canvas.scale(zoom, -zoom);
    canvas.translate(-box.getMinX(), -box.getMaxY());
    for (Polygon patch : patches) {
      canvas.setColor(colour(patch.value / top));
      canvas.fill(patch.outline);
    }
  }

  private void paintScale(Graphics2D canvas, int left, int length) {
    canvas.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    canvas.drawString(Numbers.format(top, 2), left + 14, MARGIN + 9);
    canvas.drawString("0", left + 14, MARGIN + length);
    for (int y = 0; y < length; y++) {
      canvas.setColor(colour(1 - (double) y / length));
      canvas.fillRect(left, MARGIN + y, 10, 1);
    }
  }

  private static Color colour(double share) {
    double place = Math.rint(LEVELS * Math.max(0, Math.min(1, share))) / LEVELS * (RAMP.length - 1);
    int below = Math.min(RAMP.length - 2, (int) place);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (RAMP[below] >> shift) & 255;
      int to = (RAMP[below + 1] >> shift) & 255;
      rgb |= (int) (from + (to - from) * (place - below)) << shift;
    }
    return new Color(rgb);
  }
}
