package org.juncta.settings;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.juncta.api.Settings;

/** Matches names whatever their case, hyphens and spelling, and suggests the nearest. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 24;

  /** Words for a key that no edit distance would lead to it. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "permittivity", "epsilon",
          "epsr", "epsilon",
          "permeability", "mu",
          "n", "index",
          "refractiveindex", "index",
          "k", "extinction",
          "sigma", "conductivity",
          "tandelta", "loss-tangent",
          "lambda", "wavelength",
          "preconditioner", "regulariser");

  private Spelling() {}

  /** Without outer blanks, and with the minus signs and spaces of word processors made plain. */
  public static String tidy(String text) {
    return text.replace('−', '-')
        .replace('–', '-')
        .replace('\u00A0', ' ')
        .replace('\u2009', ' ')
        .replace('\u202F', ' ')
        .replace('\t', ' ')
        .strip();
  }

  /** The form in which two spellings of one name are equal. */
  public static String plain(String name) {
    StringBuilder plain = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '-' && c != '_' && !Character.isSpaceChar(c)) {
        plain.append(Character.toLowerCase(c));
      }
    }
    return plain.toString().replace("iz", "is").replace("center", "centre");
  }

  public static boolean same(String one, String other) {
    return plain(one).equals(plain(other));
  }

  /** The known name that {@code written} is a spelling of. */
  public static Optional<String> find(String written, Collection<String> known) {
    if (known.contains(written)) {
      return Optional.of(written);
    }
    for (String name : known) {
      if (same(name, written)) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  /** The one of {@code choices} that {@code value} names. */
  public static String choose(Settings value, String... choices) {
    String text = value.text();
    return find(text, List.of(choices))
        .orElseThrow(
            () -> value.error(quoted(text) + " is unknown" + advice(text, List.of(choices))));
  }

  /** The end of a message about an unknown name: the nearest known one, if any is near, and all. */
  public static String advice(String written, Collection<String> known) {
    return nearest(written, known).map(name -> "; did you mean " + quoted(name) + "?").orElse(".")
        + (known.isEmpty() ? " There are none here." : " Known here: " + list(known));
  }

  public static Optional<String> nearest(String written, Collection<String> known) {
    String wanted = plain(printable(written));
    String synonym = SYNONYMS.get(wanted);
    if (synonym != null && known.contains(synonym)) {
      return Optional.of(synonym);
    }
    String best = null;
    int least = wanted.length() / 3 + 2;
    for (String name : known) {
      String candidate = plain(printable(name));
      int distance = distance(wanted, candidate);
      int shorter = Math.min(wanted.length(), candidate.length());
      if (shorter >= 3 && (candidate.contains(wanted) || wanted.contains(candidate))) {
        distance = Math.min(distance, 2);
      }
      if (distance < least && distance < Math.max(wanted.length(), candidate.length())) {
        least = distance;
        best = name;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours that turn a into b. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  /** The first few names, with commas between them. */
  public static String list(Collection<String> names) {
    return names.stream()
            .limit(LONGEST_LIST)
            .map(Spelling::printable)
            .collect(Collectors.joining(", "))
        + (names.size() > LONGEST_LIST ? " and " + (names.size() - LONGEST_LIST) + " more" : "");
  }

  public static String quoted(String text) {
    return "'" + printable(text) + "'";
  }

  /** A user's text made fit for a message: short, and with no control characters. */
  public static String printable(String text) {
    char[] shown = text.substring(0, Math.min(text.length(), LONGEST_QUOTE)).toCharArray();
    for (int i = 0; i < shown.length; i++) {
      shown[i] = Character.isISOControl(shown[i]) ? ' ' : shown[i];
    }
    return new String(shown) + (text.length() > LONGEST_QUOTE ? "..." : "");
  }
}
