package com.example.host;

import java.util.concurrent.atomic.AtomicLong;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;

/** Prints each task as it ends. A real host would move a progress bar in {@code advance}. */
final class Progress implements Monitor {
  @Override
  public Task begin(Phase phase, String description, long steps) {
    AtomicLong done = new AtomicLong();
    return new Task() {
      @Override
      public void advance(long more) {
        done.addAndGet(more);
      }

      @Override
      public void status(String text) {}

      @Override
      public void close() {
        System.out.println("  " + phase + " " + description + ": " + done + " done");
      }
    };
  }

  @Override
  public void warn(String message) {
    System.out.println("  warning: " + message);
  }

  @Override
  public void note(String message) {
    System.out.println("  note: " + message);
  }

  @Override
  public void measured(String key, double value) {}
}
