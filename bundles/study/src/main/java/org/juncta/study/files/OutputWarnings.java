package org.juncta.study.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Knows which output gave a warning, so that the warning names it and goes when its files do. */
final class OutputWarnings {
  private static final Pattern NAMED = Pattern.compile("the output '[^']*' warns");

  /** Earlier releases named no output, and a doubt about a further solve still does not. */
  private static final Pattern ABOUT_FILES =
      Pattern.compile(NAMED + " of |the near-field point |[^':,]* solves? for an output\\b");

  private final Map<String, String> openings = new HashMap<>();
  private final Map<String, String> outputOf = new HashMap<>();

  /**
   * Those that hold for a stored solution. It has the outputs' figures but not their files, and an
   * output that makes those anew warns anew.
   */
  static List<String> lasting(List<String> warnings) {
    return warnings.stream().filter(warning -> !ABOUT_FILES.matcher(warning).lookingAt()).toList();
  }

  void expect(String output, List<String> files) {
    String subject = files.isEmpty() ? "" : " of " + files.get(0);
    openings.put(output, "the output '" + output + "' warns" + subject + ": ");
  }

  void add(String output, String warning) {
    outputOf.put(warning, output);
  }

  /**
   * The outputs' come last, in an order that is the same after a solve and after post. Those of an
   * output that is not among the {@code working} ones are left out.
   */
  List<String> named(List<String> warnings, Set<String> working) {
    List<String> all = new ArrayList<>();
    SortedSet<String> ofOutputs = new TreeSet<>();
    for (String warning : warnings) {
      String output = outputOf.get(warning);
      if (output == null) {
        (NAMED.matcher(warning).lookingAt() ? ofOutputs : all).add(warning);
      } else if (working.contains(output)) {
        ofOutputs.add(openings.get(output) + warning);
      }
    }
    all.addAll(ofOutputs);
    return all;
  }
}
