package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** What a finished process left on its streams. */
public record Outcome(int status, String out, String err) {
  /** Checks the exit status, and that no stack trace came with it. */
  public Outcome expect(int expected) {
    assertEquals(expected, status, this::toString);
    assertFalse(err.contains("\tat "), this::toString);
    return this;
  }

  /** Checks that standard output has each of these texts, in this order. */
  public Outcome prints(String... texts) {
    return inOrder(out, texts);
  }

  /** Checks that standard error has each of these texts, in this order. */
  public Outcome says(String... texts) {
    return inOrder(err, texts);
  }

  private Outcome inOrder(String stream, String... texts) {
    int from = 0;
    for (String text : texts) {
      int at = stream.indexOf(text, from);
      assertTrue(at >= 0, () -> "no '" + text + "' in " + this);
      from = at + text.length();
    }
    return this;
  }
}
