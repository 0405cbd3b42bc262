package org.juncta.mesh.gmsh;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.TriangleLimit;
import org.juncta.mesh.gmsh.child.Protocol;

/**
 * Stops Gmsh early on a mesh that cannot fit. If a step takes long, a second child forecasts the
 * number of triangles; in a process of its own, its trials cannot change or break the true mesh.
 * What no forecast sees, such as extruded layers, is made quickly and shows in the memory.
 */
final class SizeWatch implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMillis(1500);
  private static final long GMSH_BYTES = 1L << 30;

  /** Gmsh takes more, but so does loading the mesh, beside the least that the limit assumes. */
  private static final long GMSH_BYTES_PER_TRIANGLE = 250;

  private final Path file;
  private final MeshOptions options;
  private final Properties request;
  private final ChildProcess child;
  private final URL jna;

  private List<Double> sizes = List.of(Double.POSITIVE_INFINITY);
  private boolean meshing;
  private long due = System.nanoTime() + PATIENCE.toNanos();
  private boolean tried;
  private @Nullable ChildProcess forecast;

  SizeWatch(Path file, MeshOptions options, Properties request, ChildProcess child, URL jna) {
    this.file = file;
    this.options = options;
    this.request = request;
    this.child = child;
    this.jna = jna;
  }

  /** The most triangles that Gmsh may make, since each refinement multiplies them by four. */
  static double mostTriangles(MeshOptions options) {
    return options.limit().most() / Math.pow(4, options.refine());
  }

  /** The model is loaded, and is now meshed at these sizes. */
  void meshing(List<Double> sizes) {
    close();
    this.sizes = sizes;
    meshing = true;
    tried = false;
    due = System.nanoTime() + PATIENCE.toNanos();
  }

  /** Throws if the mesh is known to be too large. */
  void poll() throws IOException {
    if (forecast != null) {
      refuseExcessOf(forecast);
    } else if (!tried && System.nanoTime() - due > 0) {
      tried = true;
      forecast = startForecast();
    }
    long room = GMSH_BYTES + GMSH_BYTES_PER_TRIANGLE * options.limit().most();
    if (child.residentBytes() > room) {
      throw options
          .limit()
          .refusal(
              String.format(
                  Locale.ROOT, "%s: Gmsh has taken %.1f GB and is not done", file, room / 1e9));
    }
  }

  /** The child has ended. Throws if it found its mesh too large. */
  void finish() throws IOException {
    close();
    refuseExcessOf(child);
  }

  private void refuseExcessOf(ChildProcess process) throws IOException {
    OptionalDouble triangles = process.excess();
    if (triangles.isPresent()) {
      options.limit().check(file, triangles.getAsDouble() * Math.pow(4, options.refine()));
    }
  }

  private @Nullable ChildProcess startForecast() throws IOException {
    Properties trial = new Properties();
    trial.putAll(request);
    trial.setProperty(Protocol.FORECAST, "true");
    trial.setProperty(Protocol.ALLOW_SHELL, "false");
    if (request.getProperty(Protocol.FORMAT).equals("geo")) {
      DryScript script = new DryScript(child.folder());
      Optional<Path> copy = script.copyOf(Path.of(request.getProperty(Protocol.FILE)));
      // A script that makes no mesh itself is slow to load for other reasons.
      if (copy.isEmpty() || !(meshing || script.meshesItself())) {
        return null;
      }
      trial.setProperty(Protocol.FILE, copy.get().toString());
    } else if (!meshing) {
      return null;
    }
    if (!meshing && Double.isFinite(options.backgroundSize())) {
      // The case's sizes will replace the script's own mesh, which need only be possible.
      trial.setProperty(Protocol.MOST_TRIANGLES, Long.toString(TriangleLimit.LOADING.most()));
    }
    ChildProcess started = new ChildProcess(file, trial, options.timeLimit(), jna);
    started.send(sizes);
    return started;
  }

  @Override
  public void close() {
    if (forecast != null) {
      forecast.close();
      forecast = null;
    }
  }
}
