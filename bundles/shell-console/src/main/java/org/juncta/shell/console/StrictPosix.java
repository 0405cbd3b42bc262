package org.juncta.shell.console;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import org.juncta.api.BadInputException;

/** Gogo's file commands, which throw their errors instead of printing them and going on. */
public final class StrictPosix extends Posix {
  StrictPosix(CommandProcessor processor) {
    super(processor);
  }

  @Override
  public void _main(CommandSession session, String[] arguments) {
    Process process = Process.Utils.current();
    try {
      run(session, process, plainUnlessAtATerminal(session, arguments));
    } catch (HelpException e) {
      process.out().println(e.getMessage());
    } catch (InterruptedException e) {
      throw new CancellationException();
    } catch (Exception e) {
      throw new BadInputException(arguments[0] + ": " + Failures.message(e), e);
    }
  }

  private static String[] plainUnlessAtATerminal(CommandSession session, String[] arguments) {
    List<String> words = new ArrayList<>(List.of(arguments));
    if (Shell.getTerminal(session) == null && List.of("grep", "ls").contains(words.get(0))) {
      words.add(1, "--color=never");
    }
    return words.toArray(String[]::new);
  }
}
