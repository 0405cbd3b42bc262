package org.juncta.cli;

import java.util.List;
import org.juncta.api.BadInputException;
import org.juncta.api.study.Case;
import org.juncta.settings.Arguments;
import org.juncta.settings.Spelling;

/** The options that change a case. */
record CaseOptions(List<String> overrides, boolean allowShell) {
  static final String USAGE = "[--set key.path=value]... [--allow-shell]";
  static final String HELP =
      """
        --set key.path=value  replace or add one value of the case; the value is YAML
        --allow-shell         let a .geo script run shell commands
      """;

  static CaseOptions take(Arguments arguments) {
    return new CaseOptions(arguments.values("--set"), arguments.flag("--allow-shell"));
  }

  Case applyTo(Case original) {
    Case changed = allowShell ? original.allowingShell() : original;
    for (String override : overrides) {
      int equals = override.indexOf('=');
      if (equals < 1 || override.substring(equals + 1).isBlank()) {
        throw new BadInputException(
            "--set takes key.path=value (null removes a key), not " + Spelling.quoted(override));
      }
      changed = changed.with(override.substring(0, equals), override.substring(equals + 1));
    }
    return changed;
  }
}
