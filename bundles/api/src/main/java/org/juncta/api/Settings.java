package org.juncta.api;

import java.nio.file.Path;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.geometry.Vector3;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One value of a case file, which knows where it stands, so that errors can name the key and line.
 * A method that finds another type than it asks for throws {@link BadInputException}.
 */
@ProviderType
public interface Settings {
  /** False for a key that the file leaves out, or gives no value. */
  boolean isPresent();

  boolean isMap();

  boolean isList();

  /** The value under {@code key}, in any case and spelling; it may be absent. */
  Settings get(String key);

  /** The keys of a map, as written. */
  List<String> keys();

  /** Refuses any other key, with the nearest of these as a hint. */
  void allowOnly(String... keys);

  /** The items of a list; a single value is a list of one. */
  List<Settings> items();

  String text();

  boolean flag();

  /** A finite number. */
  double number();

  /** A whole number from {@code least} to {@code most}. */
  default int integer(int least, int most) {
    double value = number();
    if (value != Math.rint(value) || value < least || value > most) {
      throw error("expected a whole number from " + least + " to " + most + ", not " + text());
    }
    return (int) value;
  }

  /** In the convention exp(+iωt): conjugated, if the case states the other one. */
  Complex complex();

  /** A number that stands elsewhere, as in a table, taken in the convention that holds here. */
  default Complex converted(Complex written) {
    return written;
  }

  /** A number, a list, or a range {@code {from, to, step}} or {@code {from, to, count}}. */
  double[] numbers();

  /** A length in metres: bare in the case's unit, or with its own, as in {@code 600 nm}. */
  double length();

  /** The case's unit of length, in metres. */
  double lengthUnit();

  /** Three lengths, in metres. */
  Vector3 position();

  /** A file, relative to the case file. */
  Path path();

  /** An exception that puts this value's file, line and key before {@code problem}. */
  BadInputException error(String problem);
}
