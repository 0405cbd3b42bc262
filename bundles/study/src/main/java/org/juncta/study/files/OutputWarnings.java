package org.juncta.study.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.juncta.api.Doubt;

/** Names the output that gave a warning, and lets a warning about files go when they do. */
public final class OutputWarnings {
  /** The report leaves these out, since it holds nothing of those files. */
  private static final String EARLIER = "of earlier files in this folder, ";

  /** The first release named no output. */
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
   * Those of a solve's warnings that hold when outputs are made from it.
   *
   * @param remade outputs that run again, and so warn again of their files
   * @param filesStay whether the solve's files are in the folder
   */
  public static List<String> lasting(
      List<String> warnings, Set<String> remade, BooleanSupplier filesStay) {
    boolean keeps =
        warnings.stream().anyMatch(OutputWarnings::isOfFiles) && filesStay.getAsBoolean();
    List<String> lasting = new ArrayList<>();
    for (String warning : warnings) {
      Matcher parts = partsOf(warning);
      if (!isOfFiles(warning)) {
        lasting.add(warning);
      } else if (keeps && !remade.contains(String.valueOf(parts.group(2)))) {
        lasting.add(EARLIER + parts.group(1));
      }
    }
    return lasting;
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
