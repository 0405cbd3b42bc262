package org.juncta.paper;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.juncta.api.Monitor;

/** Panels in rows of {@code columns}, each {@code width} by {@code height} pixels. */
record Figure(int columns, int width, int height, List<Subfigure> panels) {
  /** Paints itself from the origin. */
  @FunctionalInterface
  interface Subfigure {
    void paint(Graphics2D canvas, int width, int height);
  }

  static Figure ofPlots(Subfigure... plots) {
    return new Figure(plots.length, plots.length == 1 ? 620 : 520, 380, List.of(plots));
  }

  /** A Java without fonts or graphics libraries costs the figure, and never the data. */
  static void draw(Folder folder, String name, Supplier<Figure> figure, Monitor monitor) {
    try {
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics().drawString("0", 0, 0);
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      monitor.warn(
          name
              + " is left out, since this Java cannot draw text. Install a font, fontconfig and a Java that is not headless-only, then add --redraw");
      return;
    }
    folder.write(name, figure.get().png());
  }

  private byte[] png() {
    int rows = (panels.size() + columns - 1) / columns;
    BufferedImage image =
        new BufferedImage(columns * width, rows * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D whole = image.createGraphics();
    whole.setColor(Color.WHITE);
    whole.fillRect(0, 0, image.getWidth(), image.getHeight());
    whole.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    for (int i = 0; i < panels.size(); i++) {
      Graphics2D part =
          (Graphics2D) whole.create(i % columns * width, i / columns * height, width, height);
      panels.get(i).paint(part, width, height);
      part.dispose();
    }
    whole.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
