package org.juncta.api.post;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.juncta.api.Settings;
import org.juncta.api.mesh.MeshDefect;
import org.juncta.api.mesh.Skeleton;
import org.osgi.annotation.versioning.ProviderType;

/** Draws a model that has not been solved, as a page for a browser. */
@ProviderType
public interface Preview {
  /**
   * As much as is known of a model.
   *
   * @param input the case's keys, which may be what was refused
   * @param fed the skeleton's vertices at which a voltage is impressed
   * @param defect what a mesh that gave no skeleton was refused for
   * @param report for people; the refusal, if {@code isRefused}
   */
  record Findings(
      String title,
      Settings input,
      Optional<Skeleton> skeleton,
      BitSet fed,
      Optional<MeshDefect> defect,
      String report,
      boolean isRefused,
      List<String> warnings) {}

  void write(Findings findings, OutputStream out) throws IOException;
}
