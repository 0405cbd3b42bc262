package org.juncta.cli;

import java.util.List;
import org.juncta.api.BadInputException;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.api.study.Study;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code juncta schema}. */
@Component
public final class SchemaCommand implements Command {
  private final Study study;

  @Activate
  public SchemaCommand(@Reference Study study) {
    this.study = study;
  }

  @Override
  public String name() {
    return "schema";
  }

  @Override
  public String usage() {
    return "";
  }

  @Override
  public String description() {
    return """
        Print the JSON Schema of case files, for an editor.
        It covers the plug-ins that are deployed.
        """;
  }

  @Override
  public int run(List<String> words, Terminal terminal) {
    if (!words.isEmpty()) {
      throw new BadInputException("juncta schema takes no arguments");
    }
    terminal.out().print(study.schema());
    return DONE;
  }
}
