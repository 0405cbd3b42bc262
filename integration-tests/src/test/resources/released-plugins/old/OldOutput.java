package com.example.old;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Settings;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Component;

/** Solves again for a field of its own, three times the source's, and writes the gain. */
@Component
public final class OldOutput implements Output {
  @Override
  public String name() {
    return "old-output";
  }

  @Override
  public boolean solves() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    return new Recorder() {
      private double gain;

      @Override
      public void record(Step step) {
        Solution first = step.solutions().get(0);
        ComplexMatrix traces = step.solve(List.of(new Tripled(first.incident()))).get(0).traces();
        gain = traces.norm() / first.traces().norm();
        if (!step.isReported(0, "old_gain")) {
          step.report(0, "old_gain", gain);
        }
      }

      @Override
      public void write(ResultFolder folder) {
        folder.write("gain.txt", out -> out.write(("" + gain).getBytes(StandardCharsets.UTF_8)));
      }
    };
  }

  private record Tripled(IncidentField field) implements IncidentField {
    @Override
    public boolean liesIn(int domain) {
      return field.liesIn(domain);
    }

    @Override
    public Field at(int domain, Vector3 point) {
      Field once = field.at(domain, point);
      Complex three = Complex.real(3);
      return new Field(once.electric().times(three), once.magnetic().times(three));
    }
  }
}
