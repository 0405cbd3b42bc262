package org.juncta.cluster;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.OperatorFamily;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.DivisibleStorage;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.study.Workers;
import org.juncta.geometry.Balls;

/** Real inboxes in one process, whose links fail on cue. A task's result is its own bytes. */
final class LocalTransport implements Transport {
  static final String SECRET = "the secret of the hall";
  static final String VERSION = "1.0.0";
  static final int PIECES = 60;
  static final DivisibleStorage.Layout LAYOUT =
      new DivisibleStorage.Layout(0, LongStream.rangeClosed(1, PIECES).boxed().toList());
  static final ClusterFile FILE =
      new ClusterFile(
          List.of(new ClusterFile.Address("127.0.0.1", 1)),
          List.of(),
          new Seal(SECRET),
          1,
          Duration.ofSeconds(2),
          Duration.ofSeconds(60),
          Workers.Spread.AUTO);

  private final List<Link> members = new CopyOnWriteArrayList<>();

  Member join(String secret, String version) {
    Member member = new Member(secret, version);
    members.add(member);
    return member;
  }

  Member join() {
    return join(SECRET, VERSION);
  }

  Coordinator connect() {
    return (Coordinator) Coordinator.over(this, FILE, VERSION, Monitor.SILENT);
  }

  @Override
  public String name() {
    return "coordinator";
  }

  @Override
  public List<Link> links() {
    return List.copyOf(members);
  }

  @Override
  public void close() {}

  /** Its storage's piece i is entry i of the identity. */
  final class Member implements Link, DivisibleStorage {
    final WorkerInbox inbox;
    final List<byte[]> received = new CopyOnWriteArrayList<>();
    final AtomicInteger assembled = new AtomicInteger();
    volatile int callsToLive = Integer.MAX_VALUE;
    volatile UnaryOperator<byte[]> wayBack = UnaryOperator.identity();
    volatile BitSet kept = new BitSet();
    volatile Form form;

    Member(String secret, String version) {
      inbox =
          new WorkerInbox(
              new Seal(secret),
              new WorkerServices(
                  version, setup -> (task, monitor) -> task, Entries::new, () -> List.of(this)),
              new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    }

    @Override
    public String address() {
      return "the hall";
    }

    @Override
    public byte[] call(byte[] message, boolean isUrgent) throws IOException {
      received.add(message);
      if (received.size() > callsToLive) {
        members.remove(this);
        throw new IOException("dead");
      }
      return wayBack.apply(inbox.answer(message));
    }

    @Override
    public String name() {
      return "identity";
    }

    @Override
    public long estimateBytes(MatrixEntries entries, double tolerance) {
      return LAYOUT.bytesOfPieces();
    }

    @Override
    public Layout layout(MatrixEntries entries, double tolerance, int attempt) {
      return LAYOUT;
    }

    @Override
    public Share share(MatrixEntries entries, double tolerance, int attempt) {
      form = entries.form();
      return new Share() {
        @Override
        public int pieces() {
          return PIECES;
        }

        @Override
        public OperatorFamily keep(BitSet wanted, Monitor monitor) {
          assembled.addAndGet((int) wanted.stream().filter(piece -> !kept.get(piece)).count());
          kept = wanted;
          return new Rows(wanted);
        }
      };
    }
  }

  private record Rows(BitSet rows) implements OperatorFamily {
    @Override
    public List<ComplexMatrix> apply(ComplexMatrix x) {
      ComplexMatrix product = new ComplexMatrix(x.rows(), x.columns());
      rows.stream().forEach(row -> product.setRows(row, x.rowRange(row, row + 1)));
      return List.of(product);
    }

    @Override
    public long bytes() {
      return 0;
    }
  }

  private record Entries(Form form) implements MatrixEntries {
    @Override
    public Balls rowSupports() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Balls columnSupports() {
      throw new UnsupportedOperationException();
    }

    @Override
    public void fill(int[] rows, int[] columns, double[] out) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void fillHalf(int[] indices, double[] out) {
      throw new UnsupportedOperationException();
    }
  }
}
