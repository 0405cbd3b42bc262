package org.juncta.cluster;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.juncta.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MembershipTest {
  @Test
  void anInterfaceThatTheMachineLacksIsBadInput(@TempDir Path folder) throws IOException {
    String text =
        "members: [127.0.9.1:46711]\ninterfaces: ['127.0.9.*']\nsecret: " + LocalTransport.SECRET;
    ClusterFile file =
        ClusterFile.read(Files.writeString(folder.resolve("cluster.yaml"), text), Map.of());
    WorkerInbox inbox =
        new LocalTransport().join(LocalTransport.SECRET, LocalTransport.VERSION).inbox;
    String message =
        assertThrows(
                BadInputException.class,
                () -> Membership.join(file, List.of(46711), inbox, System.err).close())
            .getMessage();
    assertTrue(message.startsWith("cannot listen on [127.0.9.*]"), message);
    assertTrue(message.contains("an interface of this machine"), message);
  }
}
