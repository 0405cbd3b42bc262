package org.juncta.it.host;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.BiConsumer;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Depot;
import org.juncta.api.study.Errand;
import org.juncta.api.study.Workers;

/** A worker in this process, which like any other gets nothing but bytes. */
final class LocalWorkers implements Workers {
  private final Errand.Taker taker;
  int performed;

  LocalWorkers(Errand.Taker taker) {
    this.taker = taker;
  }

  @Override
  public Spread spread() {
    return Spread.FREQUENCIES;
  }

  @Override
  public long largestRoom() {
    return Long.MAX_VALUE;
  }

  /** Nothing is stored there when work is spread by frequency. */
  @Override
  public Depot depot() {
    return (Depot)
        Proxy.newProxyInstance(
            Depot.class.getClassLoader(), new Class<?>[] {Depot.class}, (p, m, a) -> null);
  }

  @Override
  public Batch start(
      byte[] order,
      long bytes,
      List<byte[]> tasks,
      BiConsumer<Integer, byte[]> arrived,
      Monitor monitor) {
    Errand errand = taker.take(order);
    return new Batch() {
      @Override
      public void await(int task) {
        arrived.accept(task, errand.perform(tasks.get(task), monitor));
        performed++;
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public void close() {}
}
