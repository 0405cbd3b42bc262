package org.juncta.shell;

import org.jspecify.annotations.Nullable;
import org.juncta.api.study.Result;

/** A session's current result: the one that was asked for last, whenever the others arrive. */
final class CurrentResult {
  private long turns;
  private long turnOfResult;
  private @Nullable Result result;

  synchronized long nextTurn() {
    return ++turns;
  }

  synchronized void offer(Result offered, long turn) {
    if (turn >= turnOfResult) {
      turnOfResult = turn;
      result = offered;
    }
  }

  synchronized @Nullable Result get() {
    return result;
  }
}
