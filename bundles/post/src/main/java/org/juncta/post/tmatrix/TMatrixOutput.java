package org.juncta.post.tmatrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.juncta.api.LimitException;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyElement;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Step;
import org.juncta.api.post.Workload;
import org.juncta.api.strategy.SolveRequest;
import org.juncta.api.strategy.SolvingRecorder;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.post.table.NumberTable;
import org.osgi.service.component.annotations.Component;

/** Writes tmat.h5, and the cross sections averaged over all orientations that follow from it. */
@Component(name = "org.juncta.post.TMatrixOutput", service = Output.class)
public final class TMatrixOutput implements Output, AnyElement {
  private static final String AVERAGES = "orientation-averages.csv";
  static final int HIGHEST_ORDER = 20;
  private static final long MOST_BYTES = 1L << 30;

  @Override
  public String name() {
    return "t-matrix";
  }

  @Override
  public Schema schema() {
    return Schema.MAP.with("order", Schema.integer(1, HIGHEST_ORDER)).with("centre", Schema.VECTOR);
  }

  @Override
  public boolean solves() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    Settings order = settings.get("order");
    Settings centre = settings.get("centre");
    return new TMatrixRecorder(
        order.isPresent() ? order.integer(1, HIGHEST_ORDER) : 0,
        centre.isPresent() ? centre.position() : Vector3.ZERO);
  }

  private static final class TMatrixRecorder extends NumberTable implements SolvingRecorder {
    /** 0 leaves it to the body's size. */
    private final int chosenOrder;

    private final Vector3 centre;
    private final List<TMatrix> matrices = new ArrayList<>();

    TMatrixRecorder(int chosenOrder, Vector3 centre) {
      super(AVERAGES, "frequency_hz,order,scattering_m2,absorption_m2,extinction_m2,converged", 0);
      this.chosenOrder = chosenOrder;
      this.centre = centre;
    }

    @Override
    public List<String> files(Workload workload) {
      return List.of(AVERAGES, "tmat.h5");
    }

    @Override
    public List<SolveRequest> requests(Step step) {

      Scene scene = step.problem().scene();
      int order = chosenOrder > 0 ? chosenOrder : orderFor(scene);
      int highest = Math.max(order, matrices.stream().mapToInt(TMatrix::order).max().orElse(0));
      if (16 * Math.pow(2 * highest * (highest + 2), 2) * (matrices.size() + 1) > MOST_BYTES) {
        throw new LimitException(
            "tmat.h5 would pass 1 GiB; take fewer frequencies, or a lower outputs.t-matrix.order");
      }
      List<SphericalWave> waves = TMatrix.waves(scene, order, centre);
      return List.of(
          new SolveRequest(waves, solved -> keep(TMatrix.of(step, order, waves, solved))));
    }

    private void keep(TMatrix matrix) {
      matrices.add(matrix);
      rows.add(
          matrix.scene().frequency(),
          matrix.order(),
          matrix.meanScattering(),
          matrix.meanAbsorption(),
          matrix.meanExtinction(),
          matrix.converged() ? 1 : 0);
    }

    private int orderFor(Scene scene) {
      TriangleMesh mesh = scene.skeleton().mesh();
      double radius =
          IntStream.range(0, mesh.vertexCount())
              .mapToDouble(v -> mesh.vertex(v).distance(centre))
              .max()
              .orElse(0);
      double size = scene.wavenumberIn(0).abs() * radius;
      double order = Math.ceil(size + 3 * Math.cbrt(size) + 1);
      if (order > HIGHEST_ORDER) {
        throw new LimitException(
            String.format(
                Locale.ROOT,
                "the T-matrix needs order %.0f, and the limit is %d; put outputs.t-matrix.centre in the middle of the body, or give an order",
                order,
                HIGHEST_ORDER));
      }
      return (int) order;
    }

    @Override
    public void write(ResultFolder folder) {
      super.write(folder);
      folder.write("tmat.h5", out -> out.write(TMatrixFile.of(matrices, centre)));
    }
  }
}
