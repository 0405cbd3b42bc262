package org.juncta.cluster;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;

/** Signs messages with the shared secret. A message is its HMAC, its label and its body. */
final class Seal {
  private static final String ALGORITHM = "HmacSHA256";
  private static final int MAC_BYTES = 32;
  private static final int LABEL_BYTES = 1 + 16 + 4;

  private final SecretKeySpec key;

  /** Ties a message to its place, so that it cannot be replayed in another. */
  record Label(boolean isAnswer, UUID job, int task) {
    Label answer() {
      return new Label(true, job, task);
    }
  }

  record Message(Label label, Decoder body) {}

  Seal(String secret) {
    key = new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), ALGORITHM);
  }

  byte[] sign(Label label, Encoder body) {
    ByteBuffer message = ByteBuffer.allocate(MAC_BYTES + LABEL_BYTES + body.size());
    message
        .position(MAC_BYTES)
        .put((byte) (label.isAnswer ? 1 : 0))
        .putLong(label.job.getMostSignificantBits())
        .putLong(label.job.getLeastSignificantBits())
        .putInt(label.task)
        .put(body.toBytes());
    return message.put(0, mac(message.array())).array();
  }

  /** Reads nothing of a message that the secret did not sign. */
  Optional<Message> open(byte[] message) {
    if (message.length < MAC_BYTES + LABEL_BYTES) {
      return Optional.empty();
    }
    ByteBuffer in = ByteBuffer.wrap(message);
    byte[] claimed = new byte[MAC_BYTES];
    in.get(claimed);
    if (!MessageDigest.isEqual(mac(message), claimed)) {
      return Optional.empty();
    }
    Label label = new Label(in.get() == 1, new UUID(in.getLong(), in.getLong()), in.getInt());
    return Optional.of(new Message(label, new Decoder(message, in.position())));
  }

  private byte[] mac(byte[] message) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(key);
      mac.update(message, MAC_BYTES, message.length - MAC_BYTES);
      return mac.doFinal();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK has " + ALGORITHM, e);
    }
  }
}
