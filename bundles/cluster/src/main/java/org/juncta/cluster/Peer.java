package org.juncta.cluster;

import java.io.IOException;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.PluginException;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;
import org.juncta.api.codec.FormCodec;
import org.juncta.cluster.Request.Outcome;

/** A coordinator's job on one worker. Once lost, it stays so; the worker may be greeted anew. */
final class Peer {
  enum PeerState {
    NEW,
    READY,
    LOST,
    UNFIT
  }

  /** The worker is out of the job, so what was asked of it must go to another. */
  static final class Gone extends Exception {
    private static final long serialVersionUID = 1;
  }

  private final Transport.Link link;
  private final Seal seal;
  private final AtomicInteger tasks = new AtomicInteger();
  private final FormCodec forms = new FormCodec();
  private volatile UUID job = UUID.randomUUID();
  private volatile long room;
  private volatile PeerState state = PeerState.NEW;
  private volatile String reason = "";

  Peer(Transport.Link link, Seal seal) {
    this.link = link;
    this.seal = seal;
  }

  Transport.Link link() {
    return link;
  }

  PeerState state() {
    return state;
  }

  /** The bytes that it has free for operators and a solver. */
  long room() {
    return room;
  }

  FormCodec forms() {
    return forms;
  }

  /** Why it is out of the job. */
  String exclusion() {
    return this + (state == PeerState.UNFIT ? " cannot take part: " : " is lost: ") + reason;
  }

  void greet(String version, String coordinator) {
    try {
      Encoder greeting = new Encoder().text(Request.edition(version)).text(coordinator);
      Decoder answer = ask(Request.GREET, greeting, Monitor.SILENT);
      job = UUID.fromString(answer.text());
      room = (long) answer.number();
      change(PeerState.READY, "");
    } catch (Gone e) {
      // Its state says why.
    } catch (RuntimeException e) {
      change(PeerState.UNFIT, "" + e.getMessage());
    }
  }

  synchronized void change(PeerState next, String why) {
    if (state == PeerState.NEW || state == PeerState.READY) {
      reason = why;
      state = next;
    }
  }

  Decoder ask(Request request, Encoder body, Monitor monitor) throws Gone {
    Seal.Label label = new Seal.Label(false, job, tasks.getAndIncrement());
    byte[] answer;
    try {
      byte[] task = seal.sign(label, new Encoder().choice(request).append(body));
      answer = link.call(task, request.isUrgent());
    } catch (IOException e) {
      throw gone(PeerState.LOST, "it has stopped answering");
    } catch (InterruptedException e) {
      throw MembershipWatch.cancelled();
    }
    Optional<Seal.Message> opened = seal.open(answer);
    if (opened.isEmpty()) {
      throw gone(PeerState.UNFIT, "its secret differs from ours");
    }
    if (!opened.get().label().equals(label.answer())) {
      throw gone(PeerState.UNFIT, "it sent the answer to another task");
    }
    Decoder in = opened.get().body();
    return switch (in.choice(Outcome.class)) {
      case DONE -> {
        TaskLog.replay(in, monitor);
        yield in;
      }
      case UNFIT -> throw gone(PeerState.UNFIT, in.text());
      case FORGOTTEN -> throw gone(PeerState.LOST, in.text());
      case BAD_INPUT -> throw new BadInputException(in.text() + " (on " + this + ")");
      case PAST_LIMIT -> throw new LimitException(in.text() + " (on " + this + ")");
      case PLUGIN_FAULT -> throw new PluginException(in.text() + " (on " + this + ")", null);
      case FAULT -> throw new IllegalStateException(in.text() + " on " + this + "; see its log");
    };
  }

  private Gone gone(PeerState next, String why) {
    change(next, why);
    return new Gone();
  }

  @Override
  public String toString() {
    return "the worker at " + link.address();
  }
}
