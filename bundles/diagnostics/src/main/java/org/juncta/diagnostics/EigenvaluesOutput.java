package org.juncta.diagnostics;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.Monitor;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.feature.AnyLayers;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Step;
import org.juncta.api.post.Workload;
import org.juncta.settings.table.TableWriter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Writes and plots all eigenvalues of the preconditioned system. */
@Component(service = Output.class)
public final class EigenvaluesOutput implements Output, AnyLayers {
  private static final String TABLE = "eigenvalues.csv";
  private static final String PLOT = "eigenvalues.svg";
  private static final DenseLimit LIMIT = new DenseLimit("eigenvalues reduces", 8_000, 16);

  private final DenseKernels kernels;
  private final Assembler assembler;

  @Activate
  public EigenvaluesOutput(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels kernels,
      @Reference Assembler assembler) {
    this.assembler = assembler;
    this.kernels = kernels;
  }

  @Override
  public String name() {
    return "eigenvalues";
  }

  @Override
  public Schema schema() {
    return Schema.MAP;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    return new Spectra();
  }

  private final class Spectra implements Recorder {
    private final List<SpectrumPlot.EigenvalueSet> spectra = new ArrayList<>();

    @Override
    public void check(Scene scene) {
      LIMIT.require(assembler.spaces(scene.skeleton()).unknowns());
    }

    @Override
    public List<String> files(Workload workload) {
      return List.of(TABLE, PLOT);
    }

    @Override
    public long bytes(Workload workload) {
      long unknowns = assembler.spaces(workload.scenes().get(0).skeleton()).unknowns();
      LIMIT.require(unknowns);
      return unknowns * (16 * unknowns + 40L * workload.scenes().size());
    }

    @Override
    public void record(Step step) {
      Scene scene = step.problem().scene();
      Monitor monitor = step.problem().monitor();
      LinearOperator matrix = step.system(scene).matrix();
      LIMIT.require(matrix.rows());
      List<Complex> values =
          Eigenvalues.of(new Columns(kernels, monitor).all(matrix), kernels, monitor);
      spectra.add(new SpectrumPlot.EigenvalueSet(scene.frequency(), values));
    }

    @Override
    public void write(ResultFolder folder) {
      TableWriter.write(
          folder,
          TABLE,
          "frequency_hz,re,im",
          table -> {
            for (SpectrumPlot.EigenvalueSet spectrum : spectra) {
              for (Complex value : spectrum.values()) {
                table.values(spectrum.frequency(), value.re(), value.im()).end();
              }
            }
          });
      folder.write(
          PLOT,
          out -> out.write(new SpectrumPlot(spectra).draw().getBytes(StandardCharsets.UTF_8)));
    }
  }
}
