package org.juncta.cluster;

import java.io.IOException;
import java.util.List;

/** A coordinator's lines to the members of a cluster. */
interface Transport extends AutoCloseable {
  /** The name by which members know this coordinator. */
  String name();

  /** One for each member at this moment, in a lasting order. Lines to one member are equal. */
  List<Line> lines();

  @Override
  void close();

  interface Line {
    String address();

    /**
     * Sends a message, and waits for the answer.
     *
     * @throws IOException if the member has gone
     */
    byte[] call(byte[] message, boolean isUrgent) throws IOException, InterruptedException;
  }
}
