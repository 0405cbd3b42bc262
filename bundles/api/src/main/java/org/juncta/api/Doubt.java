package org.juncta.api;

import java.util.List;
import java.util.Optional;

/**
 * A reason not to trust some figures of a result. It travels as a warning of a fixed form, so every
 * monitor, stored format and worker carries it.
 *
 * @param cause what was seen, and in which runs
 * @param figures keys of the summary and names of files, or {@link #ALL}; none holds a comma
 * @param remedy what the user can do about it
 */
public record Doubt(String cause, List<String> figures, String remedy) {
  /** The figures of a doubt that spares none. */
  public static final List<String> ALL = List.of("all figures");

  private static final String BEFORE_FIGURES = ". In doubt: ";
  private static final String BEFORE_REMEDY = ". Remedy: ";

  public Doubt {
    figures = List.copyOf(figures);
  }

  /** The doubt that a warning states, if it states one. */
  public static Optional<Doubt> in(String warning) {
    int remedy = warning.lastIndexOf(BEFORE_REMEDY);
    int figures = warning.lastIndexOf(BEFORE_FIGURES, remedy);
    if (figures < 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Doubt(
            warning.substring(0, figures),
            List.of(warning.substring(figures + BEFORE_FIGURES.length(), remedy).split(", ", -1)),
            warning.substring(remedy + BEFORE_REMEDY.length())));
  }

  /** The warning that states it. */
  public String message() {
    return cause + BEFORE_FIGURES + String.join(", ", figures) + BEFORE_REMEDY + remedy;
  }
}
