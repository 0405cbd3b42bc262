package org.juncta.cluster;

import java.io.PrintStream;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.PluginException;
import org.juncta.api.Plugins;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;
import org.juncta.cluster.Request.Outcome;
import org.juncta.settings.Numbers;

/** Where a worker's messages arrive: checks each one, and passes it to its job. */
final class WorkerInbox {
  /** Hazelcast, the framework and the young generation. */
  private static final long RESERVED_BYTES = 96L << 20;

  private final Seal seal;
  private final WorkerServices services;
  private final PrintStream log;
  private final Map<UUID, WorkerSession> jobs = new ConcurrentHashMap<>();

  WorkerInbox(Seal seal, WorkerServices services, PrintStream log) {
    this.seal = seal;
    this.services = services;
    this.log = log;
  }

  /** The signed answer, or no bytes for a message that is not a signed task. */
  byte[] answer(byte[] message) {
    Optional<Seal.Message> opened = seal.open(message);
    if (opened.isEmpty() || opened.get().label().isAnswer()) {
      log.println("warning: refused a task that is not signed with this worker's secret");
      return new byte[0];
    }
    Seal.Label label = opened.get().label();
    return seal.sign(label.answer(), outcome(label, opened.get().body()));
  }

  /** Ends the jobs of a coordinator that has gone. */
  void forget(String coordinator) {
    end(job -> job.coordinator().equals(coordinator));
  }

  private Encoder outcome(Seal.Label label, Decoder in) {
    Request request = in.choice(Request.class);
    try {
      if (request == Request.GREET) {
        return greet(in);
      }
      WorkerSession job = jobs.get(label.job());
      if (job == null || !job.admits(label.task())) {
        return failure(Outcome.FORGOTTEN, "it has no such job, or has had this task");
      }
      if (request == Request.FAREWELL) {
        end(job::equals);
      }
      TaskLog remarks = new TaskLog(job::hasEnded);
      return done(remarks, job.perform(request, in, remarks));
    } catch (CancellationException e) {
      return failure(Outcome.FORGOTTEN, "it has ended the job");
    } catch (BadInputException e) {
      boolean lacksProvider = request == Request.SETUP || request == Request.OPERATOR;
      return failure(lacksProvider ? Outcome.UNFIT : Outcome.BAD_INPUT, "" + e.getMessage());
    } catch (LimitException e) {
      return failure(Outcome.PAST_LIMIT, "" + e.getMessage());
    } catch (OutOfMemoryError e) {
      return failure(
          Outcome.PAST_LIMIT,
          "out of memory: Java may use "
              + Numbers.bytes(Runtime.getRuntime().maxMemory())
              + " there. Add workers, or allow more with -Xmx in JUNCTA_JAVA_OPTS");
    } catch (RuntimeException | LinkageError e) {
      e.printStackTrace(log);
      Optional<PluginException> blamed =
          e instanceof PluginException known
              ? Optional.of(known)
              : Plugins.blame(e, WorkerInbox.class);
      return blamed.isPresent()
          ? failure(Outcome.PLUGIN_FAULT, "" + blamed.get().getMessage())
          : failure(Outcome.FAULT, e.toString());
    }
  }

  /** The worker names the job, so that no message of an earlier one can fit it. */
  private Encoder greet(Decoder in) {
    String theirs = in.text();
    String ours = Request.edition(services.version());
    if (!theirs.equals(ours)) {
      return failure(Outcome.UNFIT, "it runs Juncta " + ours + ", and this is " + theirs);
    }
    String coordinator = in.text();
    forget(coordinator);
    long held = jobs.values().stream().mapToLong(WorkerSession::bytes).sum();
    UUID name = UUID.randomUUID();
    jobs.put(name, new WorkerSession(coordinator, services, log));
    log.println("began a job");
    long room = Math.max(0, Runtime.getRuntime().maxMemory() - RESERVED_BYTES - held);
    return done(
        new TaskLog(() -> false), new Encoder().text(name.toString()).number((double) room));
  }

  private void end(Predicate<WorkerSession> which) {
    jobs.forEach(
        (name, job) -> {
          if (which.test(job) && jobs.remove(name, job)) {
            job.end();
            log.println("ended a job");
          }
        });
  }

  private static Encoder done(TaskLog remarks, Encoder result) {
    Encoder answer = new Encoder().choice(Outcome.DONE);
    remarks.write(answer);
    return answer.append(result);
  }

  private Encoder failure(Outcome outcome, String reason) {
    if (outcome != Outcome.FORGOTTEN) {
      log.println("warning: a task failed: " + reason);
    }
    return new Encoder().choice(outcome).text(reason);
  }
}
