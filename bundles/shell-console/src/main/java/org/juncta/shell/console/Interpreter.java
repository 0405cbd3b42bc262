package org.juncta.shell.console;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.gogo.runtime.CommandSessionImpl;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.api.study.Case;
import org.osgi.framework.Bundle;

/** A Gogo session that prints the value of each statement, and reports its first error. */
final class Interpreter implements AutoCloseable {
  private static final int CANCEL_SECONDS = 5;
  private static final String ERASE_LINE = "\r\033[K";

  private final CommandProcessor processor;
  private final Terminal terminal;
  private final boolean interactive;
  private final Strictness strictness = new Strictness();
  private final Redirections redirections = new Redirections();
  private final Jobs jobs = new Jobs();
  private final FailedWrites writes;
  private final Set<Job> unprinted =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
  private final ReadWriteLock busy = new ReentrantReadWriteLock();
  private volatile CommandSession session;
  private volatile @Nullable Integer exitStatus;

  /** Whether the script has an {@code fg}, for which a job's value or failure is then kept. */
  private volatile boolean waitsForJobs;

  Interpreter(
      CommandProcessor processor, Builtins builtins, Terminal terminal, boolean interactive) {
    this.processor = processor;
    this.terminal = terminal;
    this.interactive = interactive;
    writes = new FailedWrites(terminal);
    session = newSession();
    session.put("SCOPE", "gogo:felix:*");
    session.put(Shell.VAR_PROCESSOR, processor);
    // Gogo calls the function whenever the name after the # is read.
    session.put("#.bem.monitor", (Function) (in, arguments) -> monitor());
    session.put(Redirections.NAME, redirections);
    jobs.install(session);
    session.put(".bem.busy", busy.readLock());
    session.put("here", session.currentDir().toString());
    builtins.add("try", this::attempt);
    builtins.add("source", this::source);
    builtins.add("exit", this::exit);
    builtins.add("jobs", (in, arguments) -> jobs.list());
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
          for (Optional<Job> job = jobs.awaitNext(); job.isPresent(); job = jobs.awaitNext()) {
            Job ended = job.get();
            if (ended.result().exception() != null) {
              throw ended.result().exception();
            }
            if (unprinted.remove(ended)) {
              echo(ended);
              writes.finished(ended).ifPresent(failure -> strictness.hold(failure, ended));
            }
          }
          return null;
        });
  }

  private Ending run(Callable<@Nullable Object> statements) {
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
    if (script.waitsForJobs()) {
      waitsForJobs = true;
    }
    return session.execute(program);
  }

  /** A command asks for it as it starts its work. Without one, it prints where its errors go. */
  private @Nullable Monitor monitor() {
    // Progress from the background would draw over the prompt.
    return jobs.endPause() || writes.redirectsErrors() ? null : terminal.monitor();
  }

  /** Runs statements; a failure that Gogo passed over comes before any that it caused. */
  private @Nullable Object guarded(Callable<@Nullable Object> statements) throws Exception {
    Object value;
    try {
      value = statements.call();
    } catch (Exception e) {
      strictness.release();
      throw e;
    }
    strictness.release();
    return value;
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
    if (!jobs.anyRunsIn(old)) {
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
          if (previous == Job.Status.Created && !interactive && !waitsForJobs) {
            jobs.failedBefore(job).ifPresent(bad -> strictness.hold(bad.result().exception(), bad));
          }
          strictness.jobChanged(job, previous, current);
          jobs.jobChanged(job, previous, current);
          if (previous == Job.Status.Created) {
            writes.started(job);
          } else if (current == Job.Status.Done) {
            conclude(job, previous == Job.Status.Background);
            writes.finished(job).ifPresent(failure -> strictness.hold(failure, job));
          }
        });
    return fresh;
  }

  private void conclude(Job job, boolean background) {
    boolean prints = job.parent() == null && !redirections.took(job);
    if (background) {
      Optional<Integer> number = jobs.number(job);
      if (number.isEmpty()) {
        return;
      }
      if (interactive) {
        Exception failure = job.result().exception();
        terminal
            .err()
            .println(
                Jobs.line(number.get(), job)
                    + (failure == null ? "" : ": " + Failures.message(Failures.unwrap(failure))));
      } else if (waitsForJobs && prints) {
        unprinted.add(job);
        return;
      }
    }
    if (prints) {
      echo(job);
    }
  }

  /** An assignment prints nothing, nor in a script does a step that only changes the state. */
  private void echo(Job job) {
    Object value = job.result().result();
    if (value == null || Script.isAssignment(job.command())) {
      return;
    }
    job.session().put(Shell.VAR_RESULT, value);
    if (interactive || !(value instanceof Case || value instanceof Bundle)) {
      String text = Redirections.text(job.session(), value);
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
