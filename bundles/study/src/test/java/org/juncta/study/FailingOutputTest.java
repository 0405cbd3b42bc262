package org.juncta.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.Settings;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Step;
import org.juncta.api.study.Epilogue;
import org.juncta.api.study.Result;
import org.juncta.settings.Document;
import org.juncta.study.files.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailingOutputTest {
  @TempDir Path folder;
  private int folders;

  /** Writes two files, and runs its fault at one stage. */
  private record Faulty(String name, String stage, ResultFolder.Content fault) implements Output {
    @Override
    public boolean isDefault() {
      return true;
    }

    @Override
    public Recorder open(Settings settings) {
      return new Epilogue() {
        @Override
        public void record(Step step) {
          if (stage.equals("record") && step.problem().scene().wavenumber() > 0.15) {
            try {
              fault.writeTo(null);
            } catch (IOException e) {
              throw new IllegalStateException(e);
            }
          }
        }

        @Override
        public void write(ResultFolder into) {
          into.write(name + "-table", stage.equals("write") ? fault : out -> out.write(1));
        }

        @Override
        public void conclude(Result result, ResultFolder into) {
          assertTrue(result.files().stream().allMatch(Files::exists));
          into.write(name + "-page", stage.equals("conclude") ? fault : out -> out.write(1));
        }
      };
    }
  }

  private void assertCostsOnlyItself(
      Class<? extends Throwable> thrown, String says, ResultFolder.Content fault) {
    for (String stage : List.of("record", "write", "conclude")) {
      Bench bench = new Bench(folder);
      Path out = folder.resolve("out" + folders++);
      bench.services.add(new Faulty("good", "never", fault));
      bench.services.add(new Faulty("bad", stage, fault));
      String sweep = "wavenumber=[0.1, 0.2, 0.3]";
      assertThrows(thrown, () -> bench.solve(bench.with(sweep), out, bench.log));
      assertEquals(
          List.of(".inventory", ".resume", "good-page", "good-table", "summary.json"),
          Disk.names(out));
      Settings summary = Document.read(out.resolve("summary.json")).settings();
      assertEquals(3, summary.get("runs").items().size());
      assertEquals("[good-table, good-page]", summary.get("files").toString());
      String warning = summary.get("warnings").items().get(0).text();
      assertTrue(warning.startsWith("the output 'bad' failed") && warning.contains(says), warning);
      assertTrue(bench.log.has(warning));

      bench.hook(
          problem -> {
            throw new AssertionError("solved again");
          });
      Result again = bench.resume(bench.with(sweep, "outputs.bad=false"), out, bench.log);
      assertEquals(List.of(), again.summary().warnings());
      assertFalse(Files.exists(out.resolve(".resume")));
    }
  }

  @Test
  void limit() {
    assertCostsOnlyItself(
        LimitException.class,
        "too many",
        out -> {
          throw new LimitException("too many");
        });
  }

  @Test
  void lackOfMemory() {
    assertCostsOnlyItself(
        LimitException.class,
        "out of memory",
        out -> {
          throw new IllegalStateException(new OutOfMemoryError());
        });
    assertCostsOnlyItself(
        LimitException.class,
        "out of memory",
        out -> {
          throw new OutOfMemoryError();
        });
  }

  @Test
  void badInput() {
    assertCostsOnlyItself(
        BadInputException.class,
        "no use",
        out -> {
          throw new BadInputException("no use");
        });
  }

  @Test
  void bug() {
    assertCostsOnlyItself(
        StackOverflowError.class,
        "StackOverflow",
        out -> {
          throw new StackOverflowError();
        });
    assertCostsOnlyItself(
        RuntimeException.class,
        "its own file",
        out -> {
          throw new IOException("its own file");
        });
  }

  @Test
  void cancellationPublishesNothing() {
    Bench bench = new Bench(folder);
    bench.services.add(
        new Faulty(
            "bad",
            "write",
            out -> {
              throw new CancellationException();
            }));
    Path out = folder.resolve("out");
    assertThrows(CancellationException.class, () -> bench.solve(bench.with(), out, bench.log));
    assertEquals(List.of(".resume"), Disk.names(out));
  }
}
