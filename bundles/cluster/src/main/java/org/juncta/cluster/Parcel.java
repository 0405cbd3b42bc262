package org.juncta.cluster;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;

/** The one kind of task that Hazelcast carries: bytes, for the desk where they arrive. */
final class Parcel implements Callable<byte[]>, IdentifiedDataSerializable {
  static final int FACTORY = 0x4A55;

  private final UnaryOperator<byte[]> desk;
  private byte[] message;

  private Parcel(UnaryOperator<byte[]> desk, byte[] message) {
    this.desk = desk;
    this.message = message;
  }

  static Parcel outgoing(byte[] message) {
    return new Parcel(UnaryOperator.identity(), message);
  }

  static Parcel incoming(Desk desk) {
    return new Parcel(desk::answer, new byte[0]);
  }

  @Override
  public byte[] call() {
    return desk.apply(message);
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
