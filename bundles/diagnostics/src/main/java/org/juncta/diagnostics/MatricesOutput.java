package org.juncta.diagnostics;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.LimitException;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.feature.AnyLayers;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Equations;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.post.Workload;
import org.juncta.settings.Numbers;
import org.juncta.settings.WriteFailure;
import org.juncta.settings.table.Npy;
import org.juncta.settings.table.TableWriter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Exports the system, its factors and the numbering of its unknowns. */
@Component(service = Output.class)
public final class MatricesOutput implements Output, AnyLayers {
  private static final DenseLimit LIMIT = new DenseLimit("matrices writes", 12_000, 0);
  private static final double MOST_BYTES = 20e9;

  /** Of the system, P and Z, with twice as many traces as unknowns. */
  private static final int BYTES_PER_ENTRY = (1 + 2 + 4) * 16;

  private final DenseKernels kernels;
  private final Assembler assembler;

  @Activate
  public MatricesOutput(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels kernels,
      @Reference Assembler assembler) {
    this.assembler = assembler;
    this.kernels = kernels;
  }

  @Override
  public String name() {
    return "matrices";
  }

  @Override
  public Schema schema() {
    return Schema.MAP;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    return new MatrixRecorder();
  }

  /** The operators go with their step, so the files wait in the scratch folder. */
  private final class MatrixRecorder implements Recorder {
    private final List<List<String>> namesByFrequency = new ArrayList<>();
    private @Nullable Path scratch;

    @Override
    public void check(Scene scene) {
      LIMIT.require(assembler.spaces(scene.skeleton()).unknowns());
    }

    @Override
    public long bytes(Workload workload) {
      requireModest(workload);
      return 0;
    }

    @Override
    public List<String> files(Workload workload) {
      requireModest(workload);
      return List.of(folderOf(0, workload.scenes().size()) + "system.npy");
    }

    @Override
    public void spillTo(Path scratch) {
      this.scratch = scratch;
    }

    @Override
    public void record(Step step) {
      LIMIT.require(step.system(step.problem().scene()).unknowns());
      namesByFrequency.add(new ArrayList<>());
      try {
        Files.createDirectories(waiting(namesByFrequency.size() - 1));
        export(step);
      } catch (IOException e) {
        throw WriteFailure.of("cannot write the matrices", e);
      }
    }

    private void export(Step step) throws IOException {
      Equations equations = step.equations();
      LinearSystem system = equations.system();
      Columns columns = new Columns(kernels, step.problem().monitor());
      List<IncidentField> fields = step.solutions().stream().map(Solution::incident).toList();
      dense("system", system.matrix(), columns);
      binary("right-side.npy", out -> Npy.writeVectors(system.load(fields), out));
      binary("solution.npy", out -> Npy.writeVectors(equations.solution(), out));
      dense("P", system.left(), columns);
      dense("Z", system.operator(), columns);
      binary("b.npy", out -> Npy.writeVectors(system.rightSide().apply(fields), out));
      Map<String, LinearOperator> sparse = new TreeMap<>(equations.factors());
      sparse.put("R", system.embedding());
      for (Map.Entry<String, LinearOperator> factor : sparse.entrySet()) {
        try (Writer out = Files.newBufferedWriter(added(factor.getKey() + ".mtx"))) {
          MatrixMarket.write(factor.getKey(), factor.getValue(), columns, out);
        }
      }
      Numbering numbering =
          new Numbering(step.problem().spaces(), step.problem().spaces().skeleton());
      table("vertices.csv", numbering::vertices);
      table("triangles.csv", numbering::triangles);
      table("traces.csv", numbering::traces);
      if (equations.unknowns().isPresent()) {
        SparseMatrix marks = equations.unknowns().get();
        table("unknowns.csv", out -> numbering.unknowns(marks, out));
      } else {
        step.problem()
            .monitor()
            .note("unknowns.csv is left out: the formulation does not number its unknowns");
      }
    }

    private void dense(String name, LinearOperator operator, Columns columns) throws IOException {
      binary(
          name + ".npy",
          out -> {
            Npy.writeHeader(operator.rows() + ", " + operator.columns(), out);
            columns.stream(name, operator, (some, first) -> Npy.writeColumns(some, out));
          });
    }

    private void binary(String name, ResultFolder.Content content) throws IOException {
      try (OutputStream out = Files.newOutputStream(added(name))) {
        content.writeTo(out);
      }
    }

    private void table(String name, TableWriter.RowSource rows) throws IOException {
      binary(name, out -> TableWriter.write(out, rows));
    }

    private Path added(String name) {
      int frequency = namesByFrequency.size() - 1;
      namesByFrequency.get(frequency).add(name);
      return waiting(frequency).resolve(name);
    }

    private Path waiting(int frequency) {
      return Objects.requireNonNull(scratch).resolve(Integer.toString(frequency));
    }

    @Override
    public void write(ResultFolder folder) {
      for (int frequency = 0; frequency < namesByFrequency.size(); frequency++) {
        for (String name : namesByFrequency.get(frequency)) {
          Path file = waiting(frequency).resolve(name);
          folder.write(
              folderOf(frequency, namesByFrequency.size()) + name,
              out -> {
                Files.copy(file, out);
                Files.delete(file);
              });
        }
      }
    }
  }

  private static String folderOf(int frequency, int frequencies) {
    return frequencies == 1 ? "matrices/" : "matrices/" + frequency + "/";
  }

  private void requireModest(Workload workload) {
    long unknowns = assembler.spaces(workload.scenes().get(0).skeleton()).unknowns();
    LIMIT.require(unknowns);
    long bytes = BYTES_PER_ENTRY * unknowns * unknowns * workload.scenes().size();
    if (bytes > MOST_BYTES) {
      throw new LimitException(
          "matrices would write about %s for %s unknowns at %s frequencies, and writes at most 20 GB"
                  .formatted(Numbers.bytes(bytes), unknowns, workload.scenes().size())
              + ". Ask for fewer frequencies");
    }
  }
}
