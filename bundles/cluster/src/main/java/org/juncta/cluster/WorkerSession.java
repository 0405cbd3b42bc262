package org.juncta.cluster;

import java.io.PrintStream;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.OperatorFamily;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.DivisibleStorage;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.MatrixEntries;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;
import org.juncta.api.codec.FormCodec;
import org.juncta.api.study.Errand;
import org.juncta.settings.Numbers;

/** What a worker keeps and does for one coordinator. */
final class WorkerSession {
  private final String coordinator;
  private final WorkerServices services;
  private final PrintStream log;
  private final BitSet admitted = new BitSet();
  private final FormCodec forms = new FormCodec();
  private final Map<Integer, DivisibleStorage.Share> shares = new ConcurrentHashMap<>();
  private final Map<Integer, OperatorFamily> sums = new ConcurrentHashMap<>();
  private volatile @Nullable Errand errand;
  private volatile boolean ended;

  WorkerSession(String coordinator, WorkerServices services, PrintStream log) {
    this.coordinator = coordinator;
    this.services = services;
    this.log = log;
  }

  String coordinator() {
    return coordinator;
  }

  /** True only the first time for each task. */
  synchronized boolean admits(int task) {
    boolean isNew = !admitted.get(task);
    admitted.set(task);
    return isNew;
  }

  void end() {
    ended = true;
  }

  boolean hasEnded() {
    return ended;
  }

  long bytes() {
    return sums.values().stream().mapToLong(OperatorFamily::bytes).sum();
  }

  Encoder perform(Request request, Decoder in, Monitor monitor) {
    Encoder out = new Encoder();
    switch (request) {
      case SETUP -> errand = services.study().take(in.bytes());
      case FREQUENCY -> solve(in, out, monitor);
      case OPERATOR -> introduce(in);
      case PREPARE -> out.bytes(share(in.integer()).prepare(in.integer(), in.integer(), monitor));
      case ADOPT -> share(in.integer()).adopt(in.bytes());
      case KEEP -> keep(in, monitor);
      case PRODUCT -> multiply(in, out);
      case DROP -> {
        int operator = in.integer();
        shares.remove(operator);
        sums.remove(operator);
      }
      case GREET, FAREWELL -> {}
    }
    return out;
  }

  private void solve(Decoder in, Encoder out, Monitor monitor) {
    long start = System.nanoTime();
    out.bytes(Objects.requireNonNull(errand).perform(in.bytes(), monitor));
    out.number(secondsSince(start));
    log.println("solved a frequency in " + Numbers.format(secondsSince(start), 3) + " s");
  }

  private void introduce(Decoder in) {
    int operator = in.integer();
    Form form = forms.read(in);
    OperatorOptions options = new OperatorOptions(in.text(), in.number(), in.number());
    MatrixEntries entries = services.integrator().entries(form, options.quadrature());
    DivisibleStorage.Share share =
        services.storage(options.storage()).share(entries, options.tolerance(), in.integer());
    if (share.pieces() != in.integer()) {
      throw new BadInputException("its storage cuts operators into other pieces than ours");
    }
    shares.put(operator, share);
  }

  private DivisibleStorage.Share share(int operator) {
    return Objects.requireNonNull(shares.get(operator));
  }

  private void keep(Decoder in, Monitor monitor) {
    int operator = in.integer();
    BitSet pieces = BitSet.valueOf(in.bytes());
    DivisibleStorage.Share share = share(operator);
    sums.remove(operator);
    sums.put(operator, share.keep(pieces, monitor));
    log.println(
        ("keeps " + pieces.cardinality() + " of an operator's " + share.pieces() + " pieces; ")
            + (Numbers.bytes(bytes()) + " in all"));
  }

  private void multiply(Decoder in, Encoder out) {
    OperatorFamily sum = Objects.requireNonNull(sums.get(in.integer()));
    ComplexMatrix x = in.matrix();
    long start = System.nanoTime();
    List<ComplexMatrix> products = sum.apply(x);
    out.number(secondsSince(start)).matrix(ComplexMatrix.sideBySide(products));
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
