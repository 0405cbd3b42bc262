package org.juncta.mesh;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.juncta.api.mesh.Skeleton;

/** Loads files or raw meshes, and keeps what the loader says. */
final class Loading implements Monitor {
  final List<String> notes = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  OptionalDouble unit = OptionalDouble.empty();
  int refine;
  List<String> sheets = List.of();
  Path defectFolder;

  static Path sample(String name) {
    return Path.of("src/test/resources/meshes", name);
  }

  Skeleton load(Path... files) {
    return new MeshLoader().load(List.of(files), options(), this);
  }

  /** Loads each mesh as though it were a file. */
  Skeleton load(RawMesh... meshes) {
    List<Path> files = Collections.nCopies(meshes.length, sample("blocks.geo"));
    return new MeshLoader(List.of(importer(meshes))).load(files, options(), this);
  }

  /** An importer of .geo files that gives these meshes in turn. */
  static MeshImporter importer(RawMesh... meshes) {
    Iterator<RawMesh> next = List.of(meshes).iterator();
    return new MeshImporter() {
      @Override
      public String name() {
        return "prepared";
      }

      @Override
      public List<String> extensions() {
        return List.of("geo");
      }

      @Override
      public RawMesh read(Path file, MeshOptions options, Monitor monitor) {
        return next.next();
      }
    };
  }

  String refusal(Path... files) {
    return assertThrows(BadInputException.class, () -> load(files)).getMessage();
  }

  String refusal(RawMesh... meshes) {
    return assertThrows(BadInputException.class, () -> load(meshes)).getMessage();
  }

  private MeshOptions options() {
    MeshOptions usual = MeshOptions.DEFAULT;
    return new MeshOptions(
        unit,
        usual.size(),
        usual.backgroundSize(),
        usual.parameters(),
        refine,
        false,
        usual.timeLimit(),
        Optional.ofNullable(defectFolder),
        sheets);
  }

  @Override
  public Task begin(Phase phase, String description, long steps) {
    return Monitor.SILENT.begin(phase, description, steps);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void note(String message) {
    notes.add(message);
  }

  @Override
  public void measured(String key, double value) {}
}
