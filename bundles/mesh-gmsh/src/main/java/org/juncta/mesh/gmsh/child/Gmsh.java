package org.juncta.mesh.gmsh.child;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The part of Gmsh's C API that is needed here, for 4.8 to 4.15 on 64-bit systems. What Gmsh
 * allocates is never freed, since the process serves one model.
 */
final class Gmsh {
  private static final int FIRST_HELPER = 100_000;

  private final NativeLibrary library;

  /** 4.9 gave a further argument to gmshInitialize and to the size callback. */
  private final boolean before49;

  /** Held so that it outlives Gmsh's pointer to it. */
  private final List<SizeCallback> callbacks = new ArrayList<>();

  private boolean strict = true;

  /** An error that has been dealt with, which Gmsh goes on giving as its last. */
  private String forgiven = "";

  private final StringBuilder groupScript = new StringBuilder();
  private final List<Object[]> groupNames = new ArrayList<>();

  Gmsh(String path) {
    try {
      library = NativeLibrary.getInstance(path);
    } catch (UnsatisfiedLinkError e) {
      String reason = String.valueOf(e.getMessage()).lines().skip(1).findFirst().orElse("");
      throw new Failure(Protocol.NO_LIBRARY, reason.isEmpty() ? "it does not load" : reason);
    }
    if (Native.SIZE_T_SIZE != Long.BYTES || !has("gmshModelMeshSetSizeCallback")) {
      throw new Failure(Protocol.NO_LIBRARY, "it is not a 64-bit Gmsh of version 4.8 or later");
    }
    before49 = !has("gmshModelMeshReverse");
  }

  /** Starts Gmsh with a command line, and without the user's configuration files. */
  void initialize(List<String> arguments) {
    String[] argv = arguments.toArray(new String[0]);
    if (before49) {
      call("Initialize", argv.length, argv, 0);
    } else {
      call("Initialize", argv.length, argv, 0, 0);
    }
  }

  void set(String option, double value) {
    call("OptionSetNumber", option, value);
  }

  /** For an option that only some versions have. */
  void setIfKnown(String option, double value) {
    double verbosity = get("General.Verbosity");
    set("General.Verbosity", 0);
    library
        .getFunction("gmshOptionSetNumber")
        .invokeVoid(new Object[] {option, value, new IntByReference()});
    forgiven = lastError();
    set("General.Verbosity", verbosity);
  }

  double get(String option) {
    DoubleByReference value = new DoubleByReference();
    call("OptionGetNumber", option, value);
    return value.getValue();
  }

  /** Runs a piece of script in the current model. */
  void run(String script) throws IOException {
    call("Merge", Files.writeString(Path.of("commands.geo"), script + "\n").toString());
  }

  /** Notes a physical group for {@link #makeGroups}. Its name may be empty. */
  void addGroup(int dimension, int number, String name, Collection<Integer> members) {
    String tags = members.stream().map(String::valueOf).collect(Collectors.joining(","));
    groupScript.append(
        "Physical " + (dimension == 3 ? "Volume(" : "Surface(") + number + ") = {" + tags + "};\n");
    if (!name.isEmpty()) {
      groupNames.add(new Object[] {dimension, number, name});
    }
  }

  /** By a script, because the signature of gmshModelAddPhysicalGroup varies between versions. */
  void makeGroups() throws IOException {
    run(groupScript.toString());
    groupNames.forEach(arguments -> call("ModelSetPhysicalName", arguments));
  }

  /** Without the empty helpers that Gmsh leaves behind when it meshes a Compound. */
  int[] entities(int dimension) {
    PointerByReference pairs = new PointerByReference();
    LongByReference count = new LongByReference();
    call("ModelGetEntities", pairs, count, dimension);
    return Arrays.stream(tags(integers(pairs.getValue(), count.getValue())))
        .filter(
            tag ->
                tag < FIRST_HELPER
                    || !name("ModelGetType", dimension, tag).startsWith("Discrete")
                    || hasElements(dimension, tag))
        .toArray();
  }

  /** The entities one dimension down. Gmsh's signs do not tell the orientation, and are dropped. */
  int[] boundary(int dimension, int tag) {
    PointerByReference pairs = new PointerByReference();
    LongByReference count = new LongByReference();
    call("ModelGetBoundary", new int[] {dimension, tag}, 2L, pairs, count, 0, 0, 0);
    return tags(integers(pairs.getValue(), count.getValue()));
  }

  /** The surfaces that bound no volume. */
  Set<Integer> looseSurfaces() {
    Set<Integer> loose = new TreeSet<>(Arrays.stream(entities(2)).boxed().toList());
    for (int volume : entities(3)) {
      Arrays.stream(boundary(3, volume)).forEach(loose::remove);
    }
    return loose;
  }

  int[] groups(int dimension, int tag) {
    PointerByReference groups = new PointerByReference();
    LongByReference count = new LongByReference();
    call("ModelGetPhysicalGroupsForEntity", dimension, tag, groups, count);
    return Arrays.stream(integers(groups.getValue(), count.getValue())).map(Math::abs).toArray();
  }

  String groupName(int dimension, int group) {
    return name("ModelGetPhysicalName", dimension, group);
  }

  boolean isPlane(int surface) {
    return name("ModelGetType", 2, surface).equals("Plane");
  }

  String entityName(int dimension, int tag) {
    return name("ModelGetEntityName", dimension, tag);
  }

  /** Six hexadecimal digits of red, green and blue. */
  Optional<String> colour(int dimension, int tag) {
    try (Memory rgba = new Memory(4 * Integer.BYTES)) {
      call("ModelGetColor", dimension, tag, rgba, rgba.share(4), rgba.share(8), rgba.share(12));
      int[] parts = rgba.getIntArray(0, 4);
      return parts[3] == 0
          ? Optional.empty()
          : Optional.of("%02x%02x%02x".formatted(parts[0], parts[1], parts[2]));
    }
  }

  /** From now on Gmsh does what it can, and its errors pass in silence. */
  void tolerateErrors() {
    set("General.AbortOnError", 0);
    set("General.Verbosity", 0);
    strict = false;
  }

  void meshSurfaces() {
    // Curves that have a mesh are meshed anew only when asked for by themselves.
    call("ModelMeshGenerate", 1);
    call("ModelMeshGenerate", 2);
  }

  /** A quadrangle counts as two. */
  double triangleCount() {
    return get("Mesh.NbTriangles") + 2 * get("Mesh.NbQuadrangles");
  }

  boolean isMeshed(int surface) {
    return hasElements(2, surface);
  }

  private boolean hasElements(int dimension, int tag) {
    LongByReference count = new LongByReference();
    call("ModelMeshGetElementTypes", new PointerByReference(), count, dimension, tag);
    return count.getValue() > 0;
  }

  /** All nodes by their tags. Those of one entity would lack the curves that are embedded in it. */
  Map<Long, double[]> nodes() {
    PointerByReference tags = new PointerByReference();
    PointerByReference points = new PointerByReference();
    LongByReference count = new LongByReference();
    call(
        "ModelMeshGetNodes",
        tags,
        count,
        points,
        new LongByReference(),
        new PointerByReference(),
        new LongByReference(),
        -1,
        -1,
        0,
        0);
    Map<Long, double[]> nodes = new HashMap<>();
    for (long i = 0; i < count.getValue(); i++) {
      nodes.put(
          tags.getValue().getLong(Long.BYTES * i),
          points.getValue().getDoubleArray(3 * Double.BYTES * i, 3));
    }
    return nodes;
  }

  /** The nodes of an entity's elements of one type, element after element. */
  long[] elementNodes(int type, int tag) {
    PointerByReference nodes = new PointerByReference();
    LongByReference count = new LongByReference();
    call(
        "ModelMeshGetElementsByType",
        type,
        new PointerByReference(),
        new LongByReference(),
        nodes,
        count,
        tag,
        0L,
        1L);
    return count.getValue() == 0
        ? new long[0]
        : nodes.getValue().getLongArray(0, (int) count.getValue());
  }

  /** The sides of an entity's bounding box, in rising order. */
  double[] extents(int dimension, int tag) {
    double[] ends = box(dimension, tag);
    return DoubleStream.of(ends[3] - ends[0], ends[4] - ends[1], ends[5] - ends[2])
        .sorted()
        .toArray();
  }

  /** The least x, y and z, and then the largest. For the whole model, both arguments are -1. */
  double[] box(int dimension, int tag) {
    try (Memory box = new Memory(6 * Double.BYTES)) {
      Object[] arguments = new Object[8];
      Arrays.setAll(arguments, i -> i == 0 ? dimension : i == 1 ? tag : box.share(8L * (i - 2)));
      call("ModelGetBoundingBox", arguments);
      return box.getDoubleArray(0, 6);
    }
  }

  void importShapes(String file, String format, boolean highestDimensionOnly) {
    PointerByReference pairs = new PointerByReference();
    LongByReference count = new LongByReference();
    call("ModelOccImportShapes", file, pairs, count, highestDimensionOnly ? 1 : 0, format);
  }

  /** Cuts shapes where they touch or overlap, and returns the tags of each one's pieces. */
  int[][] fragment(int[] pairs) {
    PointerByReference pieces = new PointerByReference();
    PointerByReference counts = new PointerByReference();
    LongByReference shapes = new LongByReference();
    call(
        "ModelOccFragment",
        pairs,
        (long) pairs.length,
        new int[1],
        0L,
        new PointerByReference(),
        new LongByReference(),
        pieces,
        counts,
        shapes,
        -1,
        1,
        1);
    int[][] tags = new int[(int) shapes.getValue()][];
    for (int i = 0; i < tags.length; i++) {
      Pointer own = pieces.getValue().getPointer(8L * i);
      tags[i] = tags(integers(own, counts.getValue().getLong(8L * i)));
    }
    return tags;
  }

  /** Whether an entity takes its mesh from another. */
  boolean isCopy(int dimension, int tag) {
    IntByReference master = new IntByReference();
    call(
        "ModelMeshGetPeriodicNodes",
        dimension,
        tag,
        master,
        new PointerByReference(),
        new LongByReference(),
        new PointerByReference(),
        new LongByReference(),
        new PointerByReference(),
        new LongByReference(),
        0);
    return master.getValue() != tag;
  }

  /** Has an entity take the mesh of another, moved by x and y. */
  void copyMesh(int dimension, int tag, int master, double x, double y) {
    double[] affine = {1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, 0, 0, 0, 0, 1};
    call(
        "ModelMeshSetPeriodic",
        dimension,
        new int[] {tag},
        1L,
        new int[] {master},
        1L,
        affine,
        16L);
  }

  /** Whether OpenCASCADE holds all the surfaces. */
  boolean isCad() {
    LongByReference count = new LongByReference();
    call("ModelOccGetEntities", new PointerByReference(), count, 2);
    return count.getValue() == 2L * entities(2).length;
  }

  /** Of the box around the model. */
  double diagonal() {
    return Math.sqrt(Arrays.stream(extents(-1, -1)).map(side -> side * side).sum());
  }

  /** An area or a volume. */
  double measure(int dimension, int tag) {
    DoubleByReference mass = new DoubleByReference();
    call("ModelOccGetMass", dimension, tag, mass);
    return Math.abs(mass.getValue());
  }

  interface SizeLimit {
    double at(int dimension, int tag, double[] point);
  }

  /** Bounds the mesh size on points, curves and surfaces, in place of any earlier bound. */
  void limitSizes(SizeLimit limit) {
    SizeCallback callback =
        (dimension, tag, x, y, z, otherwise) ->
            Math.min(
                dimension < 0 || dimension > 2
                    ? 1e22
                    : limit.at(dimension, tag, new double[] {x, y, z}),
                before49 ? 1e22 : otherwise);
    callbacks.add(callback);
    call("ModelMeshSetSizeCallback", callback, 0L);
  }

  /** Calls a function whose last argument is its error flag. */
  void call(String function, Object... arguments) {
    IntByReference error = new IntByReference();
    Object[] all = Arrays.copyOf(arguments, arguments.length + 1, Object[].class);
    all[arguments.length] = error;
    library.getFunction("gmsh" + function).invokeVoid(all);
    // Some errors are only logged, and a script can turn the flag off altogether.
    String message = lastError().equals(forgiven) ? "" : lastError();
    if (strict && (error.getValue() != 0 || !message.isEmpty())) {
      throw new Failure(Protocol.REFUSED, message.isEmpty() ? function + " failed" : message);
    }
  }

  private String lastError() {
    PointerByReference last = new PointerByReference();
    library
        .getFunction("gmshLoggerGetLastError")
        .invokeVoid(new Object[] {last, new IntByReference()});
    return last.getValue() == null ? "" : last.getValue().getString(0);
  }

  private String name(String function, int dimension, int tag) {
    PointerByReference name = new PointerByReference();
    call(function, dimension, tag, name);
    return name.getValue().getString(0);
  }

  private boolean has(String function) {
    try {
      library.getFunction(function);
      return true;
    } catch (UnsatisfiedLinkError missing) {
      return false;
    }
  }

  private static int[] integers(Pointer start, long count) {
    return count == 0 ? new int[0] : start.getIntArray(0, (int) count);
  }

  private static int[] tags(int[] pairs) {
    return IntStream.range(0, pairs.length / 2).map(i -> Math.abs(pairs[2 * i + 1])).toArray();
  }
}
