package org.juncta.study.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.juncta.api.Doubt;

/** Names the output that gave a warning, and lets a warning about files go when they do. */
public final class OutputWarnings {
  /** The report leaves these out, since it holds nothing of those files. */
  private static final String EARLIER = "of earlier files in this folder, ";

  /** A doubt about a further solve names no output, and the first release named none. */
  private static final Pattern PARTS =
      Pattern.compile("(?s)(?:" + EARLIER + ")?((?:the output '([^']*)' warns: )?(.*))");

  private static final Pattern OF_FILES =
      Pattern.compile("the near-field point |[^':,]* solves? for an output\\b");

  private final Map<String, String> outputOf = new HashMap<>();

  /** Whether it says nothing of the solutions or of the summary's figures. */
  public static boolean isOfFiles(String warning) {
    String text = partsOf(warning).group(3);
    return OF_FILES.matcher(text).lookingAt()
        || Doubt.in(text)
            .filter(doubt -> doubt.figures().stream().allMatch(name -> name.endsWith(".csv")))
            .isPresent();
  }

  /**
   * All warnings, once outputs have been made from a stored solve.
   *
   * @param ofFolder those of earlier results whose files stay beside the new ones
   * @param remade the outputs that have run again, and so have warned again of their files
   */
  public static List<String> afterPost(
      List<String> ofSolve, List<String> ofFolder, List<String> anew, Set<String> remade) {
    Set<String> all = new LinkedHashSet<>();
    ofSolve.stream().filter(warning -> !isOfFiles(warning)).forEach(all::add);
    all.addAll(anew);
    for (String warning : ofFolder) {
      Matcher parts = partsOf(warning);
      boolean isRemade = parts.group(2) != null && remade.contains(parts.group(2));
      if (isOfFiles(warning) && !isRemade && !all.contains(parts.group(3))) {
        all.add(EARLIER + parts.group(1));
      }
    }
    return List.copyOf(all);
  }

  private static Matcher partsOf(String warning) {
    Matcher parts = PARTS.matcher(warning);
    if (!parts.matches()) {
      throw new AssertionError(warning);
    }
    return parts;
  }

  void add(String output, String warning) {
    outputOf.put(warning, output);
  }

  /**
   * The outputs' come last, in an order that is the same after a solve and after post. Those of an
   * output that is not among the {@code working} ones are left out if they are about its files.
   */
  List<String> named(List<String> warnings, Set<String> working) {
    List<String> all = new ArrayList<>();
    SortedSet<String> ofOutputs = new TreeSet<>();
    for (String warning : warnings) {
      String output = outputOf.get(warning);
      if (output == null) {
        (partsOf(warning).group(2) == null ? all : ofOutputs).add(warning);
      } else if (working.contains(output) || !isOfFiles(warning)) {
        ofOutputs.add("the output '" + output + "' warns: " + warning);
      }
    }
    all.addAll(ofOutputs);
    return all;
  }
}
