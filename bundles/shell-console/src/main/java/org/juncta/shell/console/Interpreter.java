package org.juncta.shell.console;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.gogo.runtime.CommandSessionImpl;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.gogo.runtime.Token;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.api.study.Case;
import org.osgi.framework.Bundle;

/** A Gogo session that prints the value of each statement, and reports its first error. */
final class Interpreter implements AutoCloseable {
  private static final int CANCEL_SECONDS = 5;
  private static final int POLL_MILLIS = 20;
  private static final String ERASE_LINE = "\r\033[K";

  private final CommandProcessor processor;
  private final Terminal terminal;
  private final boolean interactive;
  private final Strictness strictness = new Strictness();
  private final FailedWrites writes;
  private final ReadWriteLock busy = new ReentrantReadWriteLock();
  private volatile CommandSession session;
  private volatile @Nullable Integer exitStatus;

  Interpreter(
      CommandProcessor processor, Builtins builtins, Terminal terminal, boolean interactive) {
    this.processor = processor;
    this.terminal = terminal;
    this.interactive = interactive;
    writes = new FailedWrites(terminal);
    session = newSession();
    session.put("SCOPE", "gogo:felix:*");
    session.put(Shell.VAR_PROCESSOR, processor);
    session.put(".bem.monitor", terminal.monitor());
    session.put(".bem.busy", busy.readLock());
    session.put("here", session.currentDir().toString());
    builtins.add("try", this::attempt);
    builtins.add("source", this::source);
    builtins.add("exit", this::exit);
  }

  CommandSession session() {
    return session;
  }

  Ending run(Script script) {
    return run(() -> execute(script));
  }

  /** Runs a script, and waits for the jobs that were started with {@code &}. */
  Ending runLast(Script script) {
    return run(
        () -> {
          execute(script);
          while (session.jobs().stream().anyMatch(job -> job.status() == Job.Status.Background)) {
            Thread.sleep(POLL_MILLIS);
          }
          return null;
        });
  }

  private Ending run(Statements statements) {
    int status = Command.DONE;
    try {
      guarded(statements);
    } catch (Exception | Error e) {
      status = exitStatus == null ? report(Failures.unwrap(e)) : status;
      renewSession();
    }
    Integer exit = exitStatus;
    return exit == null ? new Ending(status, false) : new Ending(exit, true);
  }

  /** Interrupts the statement that is running. */
  void cancel() {
    Job job = session.foregroundJob();
    if (job != null) {
      job.interrupt();
    }
  }

  @Override
  public void close() {
    session.close();
  }

  private @Nullable Object execute(Script script) throws Exception {
    strictness.add(script);
    Parser.Program program;
    try {
      program = script.parse();
    } catch (SyntaxError e) {
      strictness.place(e, script.locate(e));
      throw e;
    }
    return session.execute(program);
  }

  /** Runs statements; a failure that Gogo passed over comes before any that it caused. */
  private @Nullable Object guarded(Statements statements) throws Exception {
    Object value;
    try {
      value = statements.run();
    } catch (Exception e) {
      strictness.release();
      throw e;
    }
    strictness.release();
    return value;
  }

  @FunctionalInterface
  private interface Statements {
    @Nullable Object run() throws Exception;
  }

  /** Gogo's try, made to catch held failures too. */
  private @Nullable Object attempt(CommandSession in, List<Object> arguments) throws Exception {
    List<Object> strict = new ArrayList<>(arguments);
    if (!strict.isEmpty() && strict.get(0) instanceof Function body) {
      strict.set(0, (Function) (inner, values) -> guarded(() -> body.execute(inner, values)));
    }
    return Builtins.gogoTry(in, strict);
  }

  private @Nullable Object source(CommandSession in, List<Object> arguments) throws Exception {
    if (arguments.size() != 1) {
      throw new BadInputException("usage: source FILE");
    }
    return execute(Script.read(in.currentDir().resolve(arguments.get(0).toString())));
  }

  private Object exit(CommandSession in, List<Object> arguments) {
    String status = arguments.isEmpty() ? "0" : String.valueOf(arguments.get(0));
    // The system keeps only the low byte, so 256 would pass for success.
    if (!status.matches("\\d{1,3}") || Integer.parseInt(status) > 255) {
      throw new BadInputException("usage: exit [STATUS], from 0 to 255");
    }
    exitStatus = Integer.valueOf(status);
    throw new CancellationException();
  }

  private int report(Throwable failure) {
    int status = Failures.status(failure);
    if (status == Command.CANCELLED) {
      awaitIdle();
      terminal.err().print(interactive ? ERASE_LINE : "");
    }
    session.put(Shell.VAR_EXCEPTION, failure);
    terminal.err().println("error: " + strictness.placeOf(failure) + Failures.message(failure));
    if (status == Command.FAULT) {
      failure.printStackTrace(terminal.err());
    }
    return status;
  }

  private void awaitIdle() {
    Lock idle = busy.writeLock();
    try {
      if (idle.tryLock(CANCEL_SECONDS, TimeUnit.SECONDS)) {
        idle.unlock();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * An interrupt can close a session's channels, and a statement that was refused stays on its list
   * of jobs, so after a failure the variables move to a new session.
   */
  private void renewSession() {
    CommandSession old = session;
    CommandSession fresh = newSession();
    ((CommandSessionImpl) old).getVariables().forEach(fresh::put);
    fresh.currentDir(old.currentDir());
    session = fresh;
    if (old.jobs().stream().noneMatch(job -> job.status() == Job.Status.Background)) {
      old.close();
    }
  }

  private CommandSession newSession() {
    CommandSession fresh =
        processor.createSession(
            InputStream.nullInputStream(),
            new KeptOpen(terminal.out()),
            new KeptOpen(terminal.err()));
    fresh.setJobListener(
        (job, previous, current) -> {
          if (previous == Job.Status.Created && exitStatus != null) {
            throw new CancellationException();
          }
          strictness.jobChanged(job, previous, current);
          if (previous == Job.Status.Created) {
            writes.started(job);
          } else if (current == Job.Status.Done) {
            if (job.parent() == null) {
              echo(job);
            }
            writes.finished(job).ifPresent(failure -> strictness.hold(failure, job));
          }
        });
    return fresh;
  }

  /** An assignment prints nothing, nor in a script does a step that only changes the state. */
  private void echo(Job job) {
    Object value = job.result().result();
    boolean assignment =
        job.command() instanceof Parser.Statement statement
            && statement.tokens().size() > 1
            && Token.eq("=", statement.tokens().get(1));
    if (value == null || assignment) {
      return;
    }
    job.session().put(Shell.VAR_RESULT, value);
    if (interactive || !(value instanceof Case || value instanceof Bundle)) {
      String text =
          value instanceof Bundle
              ? value.toString()
              : job.session().format(value, Converter.INSPECT).toString().stripTrailing();
      if (!text.isEmpty()) {
        terminal.out().println(text);
      }
    }
  }

  private static final class KeptOpen extends FilterOutputStream {
    KeptOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      out.flush();
    }

    @Override
    public void close() {}
  }
}
