package org.juncta.shell;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.study.Result;

/**
 * A session's jobs that were started with {@code &}, until {@code bem:fg} collects them. Gogo
 * forgets a job as soon as it is done.
 */
final class BackgroundJobs {
  /** The jobs by number. {@code juncta shell} enters every job here as it starts. */
  private static final String JOBS = ".bem.jobs";

  /** For each job whose command has read the current case, how far it has come. */
  private static final String BEGUN = ".bem.begun";

  /** For each job, the one that started it, if {@code juncta shell} runs the session. */
  private static final String STARTERS = ".bem.starters";

  private static final String RESULT = ".bem.result";
  private static final String TURNS = ".bem.turns";
  private static final int POLL_MILLIS = 10;

  /** A job's turn at the current result, and the last result that it has reached. */
  private record JobTurn(long turn, @Nullable Result reached) {}

  private final CommandSession session;
  private final NavigableMap<Integer, Job> jobs;
  private final Map<Job, JobTurn> begun;
  private final AtomicLong turns;

  /** The session's result: the one that was asked for last, whenever the others arrive. */
  private final AtomicReference<JobTurn> current;

  /** The running command's own statement. */
  private final @Nullable Job statement;

  /** The job in the background that the statement is, or lies within. */
  private final @Nullable Job own;

  BackgroundJobs(CommandSession session) {
    this.session = session;
    jobs = variable(JOBS, ConcurrentSkipListMap::new);
    begun = variable(BEGUN, () -> Collections.synchronizedMap(new WeakHashMap<>()));
    turns = variable(TURNS, AtomicLong::new);
    current = variable(RESULT, () -> new AtomicReference<>(new JobTurn(0, null)));
    Process process = Process.Utils.current();
    statement = process == null ? null : process.job();
    own = enclosing(statement, session);
  }

  static Verb verb() {
    return new Verb(
        "fg [JOB]",
        "Waits for the last job started with &, or the one of this number, and gives its value",
        call -> call.background().collect(call));
  }

  /** Parentheses and closures start jobs of their own, which Gogo counts as foreground. */
  private static @Nullable Job enclosing(@Nullable Job statement, CommandSession session) {
    Map<?, ?> starters = session.get(STARTERS) instanceof Map<?, ?> known ? known : Map.of();
    Job job = statement;
    while (job != null && session.equals(job.session())) {
      if (job.status() == Job.Status.Background) {
        return job;
      }
      // Gogo's parent is the outermost job, which skips one that a loop has started.
      job = starters.get(job) instanceof Job starter ? starter : job.parent();
    }
    return null;
  }

  /** Lets the commands started before this one read the current case, which this one may change. */
  void awaitTurn() throws InterruptedException {
    synchronized (jobs) {
      for (Job job : running()) {
        boolean ours = job == own || job.command().toString().contains("bem:");
        if (ours && job.status() == Job.Status.Background && !jobs.containsValue(job)) {
          jobs.put(jobs.isEmpty() ? 1 : jobs.lastKey() + 1, job);
        }
      }
    }
    for (Job job : jobs.values()) {
      if (job == own) {
        return;
      }
      while (beginsAtOnce(job) && !begun.containsKey(job) && isRunning(job)) {
        Thread.sleep(1);
      }
    }
  }

  void begin() {
    if (own != null) {
      progress(own);
    }
  }

  /** Within a job, its own last result comes before the session's. */
  @Nullable Object currentResult() {
    Object reached = own == null ? null : reachedBy(own);
    return reached == null ? Objects.requireNonNull(current.get()).reached() : reached;
  }

  /** A result from the background leaves a newer one current, until {@code bem:fg} asks for it. */
  void reach(Result result) {
    JobTurn offer =
        new JobTurn(own == null ? turns.incrementAndGet() : progress(own).turn(), result);
    if (own != null) {
      begun.put(own, offer);
    }
    current.updateAndGet(last -> offer.turn() >= last.turn() ? offer : last);
  }

  private JobTurn progress(Job job) {
    return begun.computeIfAbsent(job, first -> new JobTurn(turns.incrementAndGet(), null));
  }

  private @Nullable Result reachedBy(Job job) {
    JobTurn progress = begun.get(job);
    return progress == null ? null : progress.reached();
  }

  /** Gogo moves {@code $it} on while the job starts. Only {@code juncta shell} holds it back. */
  boolean racesWithItsLoop() {
    return own != null
        && own == statement
        && session.get(BemScope.BUSY) == null
        && own.command().toString().matches("(?s).*\\$\\{?it\\b.*");
  }

  private @Nullable Object collect(Call call) throws Exception {
    String number = call.hasMore() ? call.last(call.text()).replaceFirst("^%", "") : "";
    Map.Entry<Integer, Job> entry =
        jobs.descendingMap().entrySet().stream()
            .filter(job -> job.getValue() != own)
            .filter(job -> number.isEmpty() || number.equals(job.getKey().toString()))
            .findFirst()
            .orElseThrow(() -> call.misuse(("there is no job " + number).strip() + " to wait for"));
    Job job = entry.getValue();
    jobs.remove(entry.getKey());
    try {
      while (isRunning(job)) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      job.interrupt();
      throw e;
    } finally {
      // Another command may have found the job running meanwhile.
      jobs.values().remove(job);
    }
    if (job.status() != Job.Status.Done) {
      job.interrupt();
      throw new BadInputException("the job '" + job.command() + "' is suspended, or awaits input");
    }
    Result reached = reachedBy(job);
    if (reached != null) {
      reach(reached);
    }
    return outcome(job);
  }

  private static @Nullable Object outcome(Job job) throws Exception {
    org.apache.felix.service.command.Result result = job.result();
    if (result.exception() != null) {
      throw result.exception();
    }
    Process.Utils.current().error(result.error());
    return result.result();
  }

  private static boolean isRunning(Job job) {
    Job.Status status = job.status();
    return status != Job.Status.Done && status != Job.Status.Suspended;
  }

  /** A command with others among its arguments could be waiting for the one that asks. */
  private static boolean beginsAtOnce(Job job) {
    List<String> words = Statements.words(job);
    return !words.isEmpty()
        && words.get(0).startsWith("bem:")
        && words.stream().noneMatch(word -> word.contains("("));
  }

  /** The session's jobs, and those within the running script, each in the order of their start. */
  private List<Job> running() {
    List<Object> found = new ArrayList<>(session.jobs());
    Job script = Job.Utils.current();
    if (script != null && session.get(BemScope.BUSY) == null) {
      found.addAll(children(script));
    }
    found.add(own);
    return found.stream().filter(Job.class::isInstance).map(Job.class::cast).toList();
  }

  /** Gogo's interface has no way to them. Without it, a job is known once its command begins. */
  private static List<?> children(Job job) {
    try {
      Field field = job.getClass().getDeclaredField("children");
      field.setAccessible(true);
      List<?> children = (List<?>) field.get(job);
      synchronized (children) {
        return List.copyOf(children);
      }
    } catch (ReflectiveOperationException anotherGogo) {
      return List.of();
    }
  }

  @SuppressWarnings("unchecked") // Gogo's variables have no types.
  private <T> T variable(String name, Supplier<T> first) {
    synchronized (session) {
      if (session.get(name) == null) {
        session.put(name, first.get());
      }
      return (T) session.get(name);
    }
  }
}
