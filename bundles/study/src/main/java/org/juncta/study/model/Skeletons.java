package org.juncta.study.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.mesh.SkeletonLoader;
import org.juncta.api.mesh.TriangleLimit;
import org.juncta.settings.Relay;
import org.juncta.settings.TextFiles;
import org.juncta.study.services.ServiceKind;
import org.juncta.study.services.Services;

/** Keeps the last few skeletons, so that a changed case or a swapped bundle reads no mesh again. */
public final class Skeletons {
  private static final int CAPACITY = 4;

  private final Map<GeometryKey, SoftReference<Loaded>> kept = new LinkedHashMap<>(8, 0.75f, true);

  private record GeometryKey(Geometry geometry, Object importers, List<String> contents) {}

  /** With what the loader said, since each run must hear of it. */
  private record Loaded(Skeleton skeleton, List<Consumer<Monitor>> messages) {}

  public Skeleton load(
      Geometry geometry,
      Path defectFolder,
      TriangleLimit limit,
      Services services,
      Monitor monitor) {
    try (Monitor.Task task = monitor.begin(Phase.MESH, "Reading the geometry", 0)) {
      SkeletonLoader loader = services.best(ServiceKind.LOADER);
      MeshOptions options = geometry.options(defectFolder, limit);
      if (geometry.hostMesh().isPresent()) {
        return loader.load(geometry.hostMesh().get(), options, monitor).skeleton();
      }
      Optional<GeometryKey> key = keyOf(geometry, loader);
      Loaded loaded = key.map(this::recall).orElse(null);
      if (loaded != null) {
        loaded.messages().forEach(message -> message.accept(monitor));
        return loaded.skeleton();
      }
      List<Consumer<Monitor>> messages = new CopyOnWriteArrayList<>();
      Skeleton skeleton = loader.load(geometry.files(), options, keeping(messages, monitor));
      // A file or an importer may have been replaced in the meantime.
      if (key.isPresent() && key.equals(keyOf(geometry, loader))) {
        keep(key.get(), new Loaded(skeleton, messages));
      }
      task.advance(1);
      return skeleton;
    }
  }

  private static Optional<GeometryKey> keyOf(Geometry geometry, SkeletonLoader loader) {
    List<Path> files = geometry.files();
    return loader
        .cacheKey(files)
        .map(
            importers ->
                new GeometryKey(
                    geometry, importers, files.stream().map(Skeletons::fingerprint).toList()));
  }

  private synchronized @Nullable Loaded recall(GeometryKey key) {
    SoftReference<Loaded> reference = kept.get(key);
    return reference == null ? null : reference.get();
  }

  private synchronized void keep(GeometryKey key, Loaded loaded) {
    kept.put(key, new SoftReference<>(loaded));
    if (kept.size() > CAPACITY) {
      kept.remove(kept.keySet().iterator().next());
    }
  }

  /** Two checksums, since loading a cryptographic digest takes longer than reading most meshes. */
  private static String fingerprint(Path file) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), first)) {
      in.transferTo(new CheckedOutputStream(OutputStream.nullOutputStream(), second));
      return Files.size(file) + " " + first.getValue() + " " + second.getValue();
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + TextFiles.reason(e), e);
    }
  }

  private static Monitor keeping(List<Consumer<Monitor>> messages, Monitor monitor) {
    Consumer<Consumer<Monitor>> pass =
        message -> {
          messages.add(message);
          message.accept(monitor);
        };
    return new Relay(
        monitor,
        warning -> pass.accept(later -> later.warn(warning)),
        note -> pass.accept(later -> later.note(note)),
        (key, value) -> pass.accept(later -> later.measured(key, value)));
  }
}
