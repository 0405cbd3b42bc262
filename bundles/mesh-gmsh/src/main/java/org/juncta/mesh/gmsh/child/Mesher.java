package org.juncta.mesh.gmsh.child;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Meshes the surfaces of one model, as {@link Protocol} describes. */
public final class Mesher {
  /** Past this even a rough guess is reason enough to stop. */
  private static final double HOPELESS_TRIANGLES = 2e7;

  /** Of a mesh that is to follow curvature. The tip of a cone would never be fine enough. */
  private static final int MOST_REMESHINGS = 4;

  private static final String WIRES =
      ", only curves. Draw a wire of radius a as a strip of width 4a (a Rectangle), or as a tube (a Cylinder), and give that the material pec";

  private final Properties request;
  private final Gmsh gmsh;

  private Mesher(Properties request) {
    this.request = request;
    this.gmsh = new Gmsh(request.getProperty(Protocol.LIBRARY));
  }

  public static void main(String[] arguments) throws IOException {
    CompletableFuture<String> wishes = new CompletableFuture<>();
    Thread listener = new Thread(() -> listen(wishes), "parent");
    listener.setDaemon(true);
    listener.start();
    System.setErr(new PrintStream(System.err, true, StandardCharsets.UTF_8));
    Properties request = new Properties();
    try (Reader in = Files.newBufferedReader(Path.of(Protocol.REQUEST))) {
      request.load(in);
    }
    try {
      Mesher mesher = new Mesher(request);
      mesher.load();
      mesher.mesh(wishes);
      end(Protocol.DONE);
    } catch (Failure failure) {
      System.err.println(Protocol.ERROR + failure.getMessage());
      end(failure.status);
    }
  }

  /** However the parent dies, the system closes its end of the pipe. */
  private static void listen(CompletableFuture<String> wishes) {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    try {
      in.lines().forEach(wishes::complete);
    } finally {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      Folders.delete(new File("").getAbsoluteFile().toPath());
      end(Protocol.REFUSED);
    }
  }

  /** Skips the destructors of Gmsh, which may be at work on another thread. */
  private static void end(int status) {
    NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
        .getFunction("_exit")
        .invokeVoid(new Object[] {status});
  }

  private void load() throws IOException {
    if (!is(Protocol.ALLOW_SHELL)) {
      ExecBan.impose();
    }
    List<String> arguments = new ArrayList<>(List.of("gmsh", "-nopopup"));
    StringBuilder check = new StringBuilder();
    for (String key : new TreeSet<>(request.stringPropertyNames())) {
      if (key.startsWith(Protocol.PARAMETER)) {
        String name = key.substring(Protocol.PARAMETER.length());
        String value = request.getProperty(key);
        arguments.addAll(List.of("-setnumber", name, value));
        check.append(
            """
            If (Exists(%1$s))
              If (%1$s != %2$s)
                Warning("the script changes the parameter %1$s from %2$s to %%g; \
            for a default, write If (!Exists(%1$s)) %1$s = ...; EndIf", %1$s);
              EndIf
            EndIf
            """
                .formatted(name, value));
      }
    }
    gmsh.initialize(arguments);
    logWarnings();
    String file = request.getProperty(Protocol.FILE);
    String format = request.getProperty(Protocol.FORMAT);
    if (format.equals("geo")) {
      gmsh.call("Open", file);
      logWarnings();
      gmsh.run(check.toString());
      dropScaffolding();
      double magnification = Double.parseDouble(request.getProperty(Protocol.MAGNIFICATION, "1"));
      for (String size : List.of("Mesh.MeshSizeMin", "Mesh.MeshSizeMax")) {
        gmsh.set(size, gmsh.get(size) * magnification);
      }

    } else {
      CadImport.load(gmsh, request);
    }
    OwnOptions.restore(gmsh);
    if (gmsh.entities(2).length + gmsh.entities(3).length == 0) {
      throw new Failure(
          Protocol.REFUSED,
          "the model has no surfaces or volumes" + (gmsh.entities(1).length == 0 ? "" : WIRES));
    }
  }

  private boolean is(String key) {
    return Boolean.parseBoolean(request.getProperty(key));
  }

  private void logWarnings() {
    gmsh.set("General.Verbosity", 2);
    gmsh.set("General.Terminal", 1);
  }

  /** Where a script names its volumes, a surface in no volume and no group was only a tool. */
  private void dropScaffolding() {
    int[] volumes = gmsh.entities(3);
    if (Arrays.stream(volumes).allMatch(volume -> gmsh.groups(3, volume).length == 0)) {
      return;
    }
    Set<Integer> loose = gmsh.looseSurfaces();
    loose.removeIf(surface -> gmsh.groups(2, surface).length > 0);
    if (!loose.isEmpty()) {
      int[] pairs = loose.stream().flatMapToInt(surface -> IntStream.of(2, surface)).toArray();
      gmsh.call("ModelRemoveEntities", pairs, (long) pairs.length, 0);
      System.err.println(
          Protocol.SKIPPED + "the surfaces " + loose + ", in no volume and no group");
    }
  }

  private void mesh(CompletableFuture<String> answer) throws IOException {
    int[] volumes = gmsh.entities(3);
    double diagonal = gmsh.diagonal();
    Files.writeString(Path.of(Protocol.DIAGONAL), Double.toString(diagonal));
    Path draft =
        Files.write(Path.of("draft"), Arrays.stream(volumes).mapToObj(this::labels).toList());
    Files.move(draft, Path.of(Protocol.VOLUMES), StandardCopyOption.ATOMIC_MOVE);
    double scale =
        gmsh.get("Mesh.ScalingFactor") * Double.parseDouble(request.getProperty(Protocol.SCALE));
    double[] lattice = lengths(Protocol.LATTICE, scale);
    if (lattice.length > 0) {
      new OppositeWalls(gmsh, lattice).tie();
    }
    String[] given = answer.join().split(" ", -1);
    double[] wishes = new double[1 + volumes.length];
    Arrays.setAll(
        wishes,
        i ->
            i < given.length
                ? Double.parseDouble(given[i]) / Math.abs(scale)
                : Double.POSITIVE_INFINITY);
    EntitySizes sizes = new EntitySizes(gmsh, volumes, wishes, !is(Protocol.VERBATIM));
    if (sizes.anyWish()) {
      refuseIfPast(HOPELESS_TRIANGLES, sizes.roughTriangleCount());
      sizes.impose();
    }

    int degree = Integer.parseInt(request.getProperty(Protocol.DEGREE));
    double edgesPerTurn = Double.parseDouble(request.getProperty(Protocol.EDGES_PER_TURN));
    Optional<Bends> bends =
        edgesPerTurn > 0 && degree > 1
            ? Optional.of(new Bends(gmsh, edgesPerTurn, lengths(Protocol.SPOTS, scale)))
            : Optional.empty();
    bends.ifPresent(sizes::follow);

    double most = Double.parseDouble(request.getProperty(Protocol.MOST_TRIANGLES));
    if (is(Protocol.FORECAST)) {
      refuseIfPast(most, Forecast.triangles(gmsh, most));
      return;
    }
    if (sizes.anyWish()
        || is(Protocol.REMESH)
        || !Arrays.stream(gmsh.entities(2)).allMatch(gmsh::isMeshed)) {
      gmsh.meshSurfaces();
    }
    refuseIfPast(most, gmsh.triangleCount());

    for (int round = 0; round < MOST_REMESHINGS && bends.isPresent(); round++) {
      curve(2);
      if (!bends.get().findMore()) {
        break;
      }
      gmsh.meshSurfaces();
      refuseIfPast(most, gmsh.triangleCount());
    }
    for (int surface : gmsh.entities(2)) {
      if (!gmsh.isMeshed(surface)) {
        throw new Failure(Protocol.REFUSED, "surface " + surface + " got no triangles");
      }
    }
    curve(degree);

    gmsh.set("Mesh.ScalingFactor", scale);
    gmsh.call("Write", Protocol.MESH);
  }

  private double[] lengths(String key, double scale) {
    return Arrays.stream(request.getProperty(key).split(" ", -1))
        .filter(word -> !word.isEmpty())
        .mapToDouble(word -> Double.parseDouble(word) / scale)
        .toArray();
  }

  private void curve(int degree) {
    if (degree > 1) {
      // The script may have raised the order itself, with straight edges.
      gmsh.call("ModelMeshSetOrder", 1);
      // Gmsh would warn of folds, which the loader mends and names.
      gmsh.set("General.Verbosity", 1);
      gmsh.call("ModelMeshSetOrder", degree);
      logWarnings();
    }
  }

  private static void refuseIfPast(double most, double triangles) throws IOException {
    if (triangles > most) {
      Files.writeString(Path.of(Protocol.TRIANGLES), Double.toString(triangles));
      throw new Failure(Protocol.TOO_LARGE, "the mesh is too large");
    }
  }

  private String labels(int volume) {
    List<String> labels = new ArrayList<>();
    for (int group : gmsh.groups(3, volume)) {
      labels.add(gmsh.groupName(3, group).replaceAll("[\t\r\n]", " "));
      labels.add(Integer.toString(group));
    }
    labels.removeIf(String::isEmpty);
    return String.join("\t", labels);
  }
}
