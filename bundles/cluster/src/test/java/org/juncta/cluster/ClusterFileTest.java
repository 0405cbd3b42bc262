package org.juncta.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.juncta.api.BadInputException;
import org.juncta.api.codec.Encoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading the file; nothing here opens a socket. */
class ClusterFileTest {
  private static final String SECRET = "swordfish-swordfish";
  private static final String MEMBERS = "members: [localhost:5701]\n";
  private static final Map<String, String> ENVIRONMENT =
      Map.of(ClusterFile.SECRET_VARIABLE, SECRET);

  @TempDir Path folder;

  private ClusterFile read(String yaml, Map<String, String> environment) throws IOException {
    return ClusterFile.read(Files.writeString(folder.resolve("c.yaml"), yaml), environment);
  }

  @Test
  void theSecretComesFromAnyOfThreePlaces() throws IOException {
    Files.writeString(folder.resolve("key"), SECRET + "\n");
    byte[] signed = new Seal(SECRET).sign(new Seal.Label(false, new UUID(1, 2), 3), new Encoder());
    for (ClusterFile file :
        List.of(
            read(MEMBERS + "secret: " + SECRET, Map.of(ClusterFile.SECRET_VARIABLE, "other")),
            read(MEMBERS + "secret-file: key", Map.of()),
            read(MEMBERS, ENVIRONMENT))) {
      assertTrue(file.seal().open(signed).isPresent());
      assertFalse(file.toString().contains(SECRET));
      assertEquals(List.of("127.0.0.1"), file.listensOn());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "secret: *swordfish-swordfish",
        "secret: !swordfish-swordfish x",
        "secret: [swordfish-swordfish]",
        "secret: {swordfish-swordfish: 1}",
        "secret:swordfish-swordfish",
        "secret swordfish: swordfish",
        "secret: swordfish",
        "secret: \"swordfish\\q\"",
        "secret: swordfish-swordfish\nsecret: swordfish-swordfish"
      })
  void noErrorQuotesTheSecret(String line) {
    Exception error = assertThrows(BadInputException.class, () -> read(MEMBERS + line, Map.of()));
    assertFalse(error.getMessage().contains("swordfish"), error::getMessage);
    assertTrue(error.getMessage().contains("secret"), error::getMessage);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {members: [node1:5701]}                          | not a loopback address
          {members: [127.0.0.1]}                           | a host and a port
          {members: [127.0.0.1:70000]}                     | a host and a port
          {wait: 3}                                        | at least one worker
          {members: 127.0.0.1:1, interfaces: "*.*.*.*"}    | address of one network
          {members: 127.0.0.1:1, interfaces: 0.0.0.0}      | address of one network
          {members: 127.0.0.1:1, spread: block}            | blocks
          {member: 127.0.0.1:1}                            | members
          just some words                                  | no cluster file
          """)
  void errorsNameTheirCause(String yaml, String cause) {
    Exception error = assertThrows(BadInputException.class, () -> read(yaml, ENVIRONMENT));
    assertTrue(error.getMessage().contains(cause), error::getMessage);
  }

  @Test
  void namedInterfacesAllowOtherHosts() throws IOException {
    ClusterFile file = read("{members: [node1:5701], interfaces: ['10.0.4-7.*']}", ENVIRONMENT);
    assertEquals(List.of("10.0.4-7.*"), file.listensOn());
  }
}
