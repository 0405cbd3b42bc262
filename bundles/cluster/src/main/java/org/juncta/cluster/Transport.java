package org.juncta.cluster;

import java.io.IOException;
import java.util.List;

/** A coordinator's links to the members of a cluster. */
interface Transport extends AutoCloseable {
  /** The name by which members know this coordinator. */
  String name();

  /** One for each member at this moment, in a lasting order. Links to one member are equal. */
  List<Link> links();

  @Override
  void close();

  interface Link {
    String address();

    /**
     * Sends a message, and waits for the answer.
     *
     * @throws IOException if the member has gone
     */
    byte[] call(byte[] message, boolean isUrgent) throws IOException, InterruptedException;
  }
}
