package org.juncta.cluster;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.juncta.api.BadInputException;
import org.juncta.api.Settings;
import org.juncta.api.study.Workers.Spread;
import org.juncta.settings.Document;
import org.juncta.settings.Spelling;
import org.juncta.settings.TextFiles;

/**
 * What workers and coordinators are told; docs/cluster.md describes the keys.
 *
 * @param interfaces empty for loopback only
 * @param workers how many a solve waits for before it starts
 * @param patience how long it waits for them, and for new ones once too few are left
 * @param silence after which a worker counts as dead
 */
record ClusterFile(
    List<Address> members,
    List<String> interfaces,
    Seal seal,
    int workers,
    Duration patience,
    Duration silence,
    Spread spread) {
  static final String SECRET_VARIABLE = "JUNCTA_CLUSTER_SECRET";
  private static final int HIGHEST_PORT = 65535;
  private static final int SHORTEST_SECRET = 16;
  private static final int DAY_SECONDS = 86_400;
  private static final String LOOPBACK = "127.0.0.1";
  private static final Pattern ADDRESS = Pattern.compile("(\\w[\\w.-]*):(\\d{1,5})");
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
  private static final String OCTETS = "(\\*|" + OCTET + "(-" + OCTET + ")?)";
  private static final Pattern INTERFACE = Pattern.compile(OCTET + "(\\." + OCTETS + "){3}");
  private static final Pattern LINE_OF_ERROR = Pattern.compile(", line (\\d+): ");
  private static final Pattern LINE_OF_SECRET = Pattern.compile("(?i).*secret(?!.?file).*");

  record Address(String host, int port) {
    boolean isLoopback() {
      return host.matches("127(\\." + OCTET + "){3}");
    }

    @Override
    public String toString() {
      return host + ":" + port;
    }
  }

  static ClusterFile read(Path file, Map<String, String> environment) {
    String text = TextFiles.read(file);
    Settings root;
    try {
      root = Document.parse(text, file.toString(), file.resolveSibling("")).settings();
      if (!root.isMap()) {
        throw new BadInputException(
            file + " is no cluster file, which has keys such as 'members: [127.0.0.1:5701]'");
      }
      root.allowOnly(
          "members", "interfaces", "secret", "secret-file", "workers", "wait", "silence", "spread");
    } catch (BadInputException e) {
      throw withoutSecret(e, file, text);
    }
    List<String> interfaces =
        root.get("interfaces").items().stream().map(ClusterFile::networkInterface).toList();
    if (root.get("members").items().isEmpty()) {
      throw root.get("members").error("name at least one worker, as in [127.0.0.1:5701]");
    }
    Settings spread = root.get("spread");
    return new ClusterFile(
        root.get("members").items().stream().map(m -> address(m, interfaces.isEmpty())).toList(),
        interfaces,
        new Seal(secret(root, environment)),
        integer(root.get("workers"), 1, 100_000, 1),
        Duration.ofSeconds(integer(root.get("wait"), 1, DAY_SECONDS, 30)),
        Duration.ofSeconds(integer(root.get("silence"), 3, DAY_SECONDS, 60)),
        spread.isPresent()
            ? Spread.valueOf(
                Spelling.choose(spread, "auto", "frequencies", "blocks").toUpperCase(Locale.ROOT))
            : Spread.AUTO);
  }

  /** The addresses on which a worker may listen. */
  List<String> listensOn() {
    return interfaces.isEmpty() ? List.of(members.get(0).host()) : interfaces;
  }

  /** A message about a line may quote it. */
  private static BadInputException withoutSecret(BadInputException error, Path file, String text) {
    Matcher place = LINE_OF_ERROR.matcher(String.valueOf(error.getMessage()));
    if (place.find()
        && text.lines()
            .skip(Math.max(0, Long.parseLong(place.group(1)) - 1))
            .limit(1)
            .anyMatch(LINE_OF_SECRET.asMatchPredicate())) {
      return new BadInputException(
          file + place.group() + "write the secret once and in quotes, as in secret: '…'");
    }
    return error;
  }

  private static int integer(Settings given, int least, int most, int byDefault) {
    return given.isPresent() ? given.integer(least, most) : byDefault;
  }

  private static Address address(Settings given, boolean loopbackOnly) {
    Matcher parts = ADDRESS.matcher(given.text());
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (port < 1 || port > HIGHEST_PORT) {
      throw given.error(
          "expected a host and a port, such as 127.0.0.1:5701, not "
              + Spelling.quoted(given.text()));
    }
    String host = parts.group(1);
    Address address = new Address(host.equalsIgnoreCase("localhost") ? LOOPBACK : host, port);
    if (loopbackOnly && !address.isLoopback()) {
      throw given.error(
          address
              + " is not a loopback address. To use a private network, name it, as in"
              + " interfaces: ['10.0.0.*']");
    }
    return address;
  }

  private static String networkInterface(Settings given) {
    if (!INTERFACE.matcher(given.text()).matches() || given.text().startsWith("0.")) {
      throw given.error(
          "expected the IPv4 address of one network, such as 10.0.0.* or 10.0.4-7.*, not "
              + Spelling.quoted(given.text()));
    }
    return given.text();
  }

  private static String secret(Settings root, Map<String, String> environment) {
    Settings inline = root.get("secret");
    Settings file = root.get("secret-file");
    if (inline.isPresent() && file.isPresent()) {
      throw file.error("give either this or 'secret'");
    }
    if (inline.isMap() || inline.isList()) {
      throw inline.error("put it in quotes");
    }
    String secret =
        file.isPresent()
            ? TextFiles.read(file.path())
            : inline.isPresent() ? inline.text() : environment.getOrDefault(SECRET_VARIABLE, "");
    if (secret.strip().length() < SHORTEST_SECRET) {
      throw (file.isPresent() ? file : inline)
          .error(
              "the cluster needs a secret of at least "
                  + SHORTEST_SECRET
                  + " characters: under 'secret', in a 'secret-file', or in the variable "
                  + SECRET_VARIABLE);
    }
    return secret.strip();
  }
}
