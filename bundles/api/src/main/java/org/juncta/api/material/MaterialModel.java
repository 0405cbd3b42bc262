package org.juncta.api.material;

import java.util.List;
import org.juncta.api.Provider;
import org.juncta.api.Settings;
import org.juncta.api.physics.Medium;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One key of a material in a case file, such as {@code epsilon} or {@code drude}. A material starts
 * as vacuum, and the models that it names change it, stage by stage.
 */
@ConsumerType
public interface MaterialModel extends Provider {
  Stage stage();

  /** Further keys that belong to this model, as {@code extinction} does to {@code index}. */
  default List<String> companions() {
    return List.of();
  }

  /** Reads this model's keys from the whole {@code material}, before any work is done. */
  Effect read(Settings material);

  /** When a model acts. */
  enum Stage {
    /** Sets μ. A material has at most one such model. */
    PERMEABILITY,
    /** Sets ε. A material has at most one such model. */
    PERMITTIVITY,
    /** Multiplies ε. */
    FACTOR,
    /** Adds to ε. */
    TERM
  }

  /** What a model does to a material. */
  @FunctionalInterface
  interface Effect {
    /**
     * The medium with this model applied, at a frequency in hertz.
     *
     * @throws org.juncta.api.BadInputException if the model does not cover the frequency
     */
    Medium apply(Medium medium, double frequency);
  }
}
