package org.juncta.material;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Vacuum;
import org.juncta.settings.Document;
import org.juncta.settings.YamlWriter;

/** Evaluates models, and compares what they give. */
final class Media {
  private Media() {}

  static Medium of(MaterialModel model, String yaml, double frequency) {
    Medium start = new Medium(Complex.real(2), Complex.ONE);
    return model.read(Document.settingsOf(yaml)).apply(start, frequency);
  }

  static Medium ofFile(Path file, String moreKeys, double nanometres) {
    String yaml = "file: " + YamlWriter.quoted(file.toString()) + "\n" + moreKeys;
    return of(new MaterialFile(), yaml, Vacuum.SPEED_OF_LIGHT / (1e-9 * nanometres));
  }

  static void assertNear(double re, double im, Complex actual, double tolerance) {
    assertEquals(0, actual.minus(new Complex(re, im)).abs(), tolerance, actual::toString);
  }

  static void refuses(String message, Runnable action) {
    String said = assertThrows(BadInputException.class, action::run).getMessage();
    assertTrue(said.contains(message), said);
  }
}
