package org.juncta.cluster;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;

/** The one kind of task that Hazelcast carries: bytes, for the inbox where they arrive. */
final class Parcel implements Callable<byte[]>, IdentifiedDataSerializable {
  static final int FACTORY = 0x4A55;

  private final UnaryOperator<byte[]> inbox;
  private byte[] message;

  private Parcel(UnaryOperator<byte[]> inbox, byte[] message) {
    this.inbox = inbox;
    this.message = message;
  }

  static Parcel outgoing(byte[] message) {
    return new Parcel(UnaryOperator.identity(), message);
  }

  static Parcel incoming(WorkerInbox inbox) {
    return new Parcel(inbox::answer, new byte[0]);
  }

  @Override
  public byte[] call() {
    return inbox.apply(message);
  }

  @Override
  public int getFactoryId() {
    return FACTORY;
  }

  @Override
  public int getClassId() {
    return 1;
  }

  @Override
  public void writeData(ObjectDataOutput out) throws IOException {
    out.writeByteArray(message);
  }

  @Override
  public void readData(ObjectDataInput in) throws IOException {
    message = Objects.requireNonNullElse(in.readByteArray(), message);
  }
}
