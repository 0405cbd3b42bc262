package org.juncta.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.SerializationConfig;
import com.hazelcast.core.HazelcastInstanceNotActiveException;
import com.hazelcast.internal.serialization.Data;
import com.hazelcast.internal.serialization.SerializationService;
import com.hazelcast.internal.serialization.impl.DefaultSerializationServiceBuilder;
import com.hazelcast.nio.serialization.HazelcastSerializationException;
import com.hazelcast.spi.exception.CallerNotMemberException;
import com.hazelcast.spi.exception.RetryableHazelcastException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** What Hazelcast is told; no member is started. */
class ConfigsTest {
  private final Config member =
      Configs.member(
          LocalTransport.FILE,
          1,
          new LocalTransport().join(LocalTransport.SECRET, LocalTransport.VERSION).inbox);

  @Test
  void aMemberLooksForNobodyAndOffersNothingElse() {
    JoinConfig join = member.getNetworkConfig().getJoin();
    assertFalse(join.getMulticastConfig().isEnabled());
    assertFalse(join.isAutoDetectionEnabled());
    assertFalse(join.getDiscoveryConfig().isEnabled());
    assertFalse(member.getJetConfig().isEnabled());
    assertFalse(member.getNamespacesConfig().isEnabled());
    assertFalse(member.getRestConfig().isEnabled());
    assertEquals("false", member.getProperty("hazelcast.phone.home.enabled"));
    assertFalse(Configs.client(LocalTransport.FILE).getNetworkConfig().isAutoDetectionEnabled());
  }

  /** A worker that is still joining answers so, and its caller must learn of it to try again. */
  @Test
  void aMemberReadsHazelcastsOwnExceptions() {
    SerializationService ours =
        new DefaultSerializationServiceBuilder().setConfig(member.getSerializationConfig()).build();
    for (Exception sent :
        List.of(
            new CallerNotMemberException(null, null, 0, "operation", "service"),
            new HazelcastInstanceNotActiveException())) {
      assertEquals(sent.toString(), ours.toObject(ours.toData(sent)).toString());
    }
    Data foreign = ours.toData(new RetryableHazelcastException(new ArithmeticException()));
    assertThrows(HazelcastSerializationException.class, () -> ours.toObject(foreign));
  }

  @Test
  void neitherEndReadsAnyOtherSerialisedObject() {
    SerializationService plain = new DefaultSerializationServiceBuilder().build();
    Data object = plain.toData(Locale.ROOT);
    assertEquals(Locale.ROOT, plain.toObject(object));
    for (SerializationConfig config :
        List.of(
            member.getSerializationConfig(),
            Configs.client(LocalTransport.FILE).getSerializationConfig())) {
      SerializationService ours =
          new DefaultSerializationServiceBuilder().setConfig(config).build();
      Exception refusal =
          assertThrows(HazelcastSerializationException.class, () -> ours.toObject(object));
      assertTrue(refusal.toString().contains("not allowed"), refusal::toString);
      assertArrayEquals(new byte[] {7}, ours.toObject(plain.toData(new byte[] {7})));
    }
  }
}
