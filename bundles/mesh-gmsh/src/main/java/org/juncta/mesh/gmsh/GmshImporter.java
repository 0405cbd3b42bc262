package org.juncta.mesh.gmsh;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.juncta.api.BadInputException;
import org.juncta.api.Doubt;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.juncta.mesh.gmsh.child.Protocol;
import org.juncta.settings.Relay;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Has Gmsh mesh a script or a CAD file, and hands the result to the MSH importer. */
@Component(property = MeshImporter.FORMAT + "=gmsh")
public final class GmshImporter implements MeshImporter {
  /** OpenCASCADE converts every STEP file from its own unit to this one. */
  private static final double MILLIMETRE = 1e-3;

  private static final int MOST_WARNINGS = 5;

  private final MeshImporter msh;

  @Activate
  public GmshImporter(@Reference(target = MeshImporter.MSH) MeshImporter msh) {
    this.msh = msh;
  }

  @Override
  public String name() {
    return "gmsh";
  }

  @Override
  public List<String> extensions() {
    return List.of("geo", "geo_unrolled", "step", "stp", "brep");
  }

  @Override
  public boolean dependsOnlyOn(Path file) {
    return msh.dependsOnlyOn(file) && !OutsideInputs.mayAffect(file, formatOf(file));
  }

  @Override
  public RawMesh read(Path file, MeshOptions options, Monitor monitor) {
    // Gmsh 4.8 takes a missing file for an empty model.
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new BadInputException(file + " is missing, or is not a file that can be read");
    }
    String format = formatOf(file);
    if (format.equals("geo")) {
      checkScript(file, options);
    } else if (!options.parameters().isEmpty()) {
      monitor.warn(file + " is not a script, so mesh.parameters has no effect on it");
    }
    double unit = options.unit().orElse(1);
    double scale = format.equals("step") ? MILLIMETRE / unit : 1;
    if (scale != 1 && options.unit().isPresent()) {
      monitor.note(file + " keeps the size that its own unit gives it, whatever the case's unit");
    }
    Properties request = request(file, format, scale, options);
    URL jna = Objects.requireNonNull(GmshImporter.class.getResource("jna.jar"));
    try (Monitor.Task task = monitor.begin(Phase.MESH, "Gmsh", 0);
        ChildProcess child = new ChildProcess(file, request, options.timeLimit(), jna);
        SizeWatch size = new SizeWatch(file, options, request, child, jna)) {
      ChildProcess.Watch watch =
          () -> {
            task.advance(0);
            size.poll();
          };
      List<List<String>> volumes = child.volumes(watch);
      List<Double> sizes = new ArrayList<>();
      // Without volumes, any surface may bound a domain that is found only later.
      double enclosed =
          volumes.isEmpty() && child.hasLoaded()
              ? options.size().applyAsDouble(List.of())
              : Double.POSITIVE_INFINITY;
      sizes.add(Math.min(options.backgroundSize(), enclosed) / unit);
      volumes.forEach(groups -> sizes.add(options.size().applyAsDouble(groups) / unit));
      task.status("meshing");
      size.meshing(sizes);
      int status = child.mesh(sizes, watch);
      size.finish();
      if (status != Protocol.DONE || !Files.exists(child.meshFile())) {
        throw failure(file, status, child, request.getProperty(Protocol.LIBRARY));
      }
      child.messages(Protocol.NOTE).forEach(note -> monitor.note(file + ": " + note));
      child.messages(Protocol.WARNING).stream()
          .limit(MOST_WARNINGS)
          .forEach(warning -> monitor.warn("Gmsh, on " + file + ": " + warning));
      for (String surfaces : child.messages(Protocol.SKIPPED)) {
        monitor.doubt(skipped(file, format, surfaces));
      }
      return msh.read(child.meshFile(), options, renaming(monitor, child.meshFile(), file));
    } catch (IOException e) {
      throw new LimitException(
          "Gmsh could not be run for %s: %s. It needs room in %s"
                  .formatted(file, e.getMessage(), System.getProperty("java.io.tmpdir"))
              + "; name another folder with JUNCTA_JAVA_OPTS=-Djava.io.tmpdir=DIR");
    }
  }

  private static Doubt skipped(Path file, String format, String surfaces) {
    return new Doubt(
        file + ": skipped " + surfaces,
        Doubt.ALL,
        (format.equals("geo") ? "" : "Merge the file in a .geo script, and there ")
            + "give each sheet a Physical Surface (with BooleanFragments where it touches a body)"
            + " and a material; Delete surfaces that are no part of the body");
  }

  /** Has the MSH importer speak of the user's file, and not of the temporary mesh. */
  private static Monitor renaming(Monitor monitor, Path mesh, Path model) {
    UnaryOperator<String> renamed = text -> text.replace(mesh.toString(), model.toString());
    return new Relay(
        monitor,
        warning -> monitor.warn(renamed.apply(warning)),
        note -> monitor.note(renamed.apply(note)),
        monitor::measured);
  }

  private static String formatOf(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".step") || name.endsWith(".stp")) {
      return "step";
    }
    return name.endsWith(".brep") ? "brep" : "geo";
  }

  private static void checkScript(Path file, MeshOptions options) {
    ShellGuard guard = new ShellGuard(file);
    Optional<String> objection = guard.objection();
    if (objection.isPresent() && !options.allowShell()) {
      throw new BadInputException(
          objection.get() + ". Remove that, or pass --allow-shell if you trust the script");
    }
    for (String name : new TreeSet<>(options.parameters().keySet())) {
      if (!name.matches("[A-Za-z_]\\w*") || (objection.isEmpty() && !guard.mayUse(name))) {
        throw new BadInputException(
            file + " has no variable '" + name + "'; correct or remove it under mesh.parameters");
      }
    }
  }

  static Properties request(Path file, String format, double scale, MeshOptions options) {
    Properties request = new Properties();
    request.setProperty(Protocol.LIBRARY, GmshLibrary.find(file).toString());
    request.setProperty(Protocol.FILE, file.toAbsolutePath().toString());
    request.setProperty(Protocol.FORMAT, format);
    request.setProperty(Protocol.SCALE, Double.toString(scale));
    request.setProperty(Protocol.ALLOW_SHELL, Boolean.toString(options.allowShell()));
    // Flat triangles are refined along curves too.
    request.setProperty(
        Protocol.DEGREE,
        Integer.toString(Math.max(options.curving().degree(), options.refine() > 0 ? 2 : 1)));
    request.setProperty(Protocol.EDGES_PER_TURN, Double.toString(options.curving().edgesPerTurn()));
    request.setProperty(
        Protocol.SPOTS,
        options.curving().spots().stream()
            .flatMapToDouble(
                spot ->
                    DoubleStream.of(
                        spot.centre().x(), spot.centre().y(), spot.centre().z(), spot.size()))
            .mapToObj(metres -> Double.toString(metres / options.unit().orElse(1)))
            .collect(Collectors.joining(" ")));
    request.setProperty(Protocol.MOST_TRIANGLES, Double.toString(SizeWatch.mostTriangles(options)));
    if (format.equals("geo")) {
      options
          .parameters()
          .forEach(
              (name, value) -> request.setProperty(Protocol.PARAMETER + name, value.toString()));
    }
    return request;
  }

  private static RuntimeException failure(Path file, int status, ChildProcess child, String library)
      throws IOException {
    Optional<String> error = child.messages(Protocol.ERROR).stream().findFirst();
    if (status == Protocol.NO_LIBRARY) {
      return new BadInputException(
          "%s needs Gmsh, but %s cannot be used: %s. %s"
              .formatted(file, library, error.orElse("it does not load"), GmshLibrary.REMEDY));
    }
    if (error.isPresent()) {
      return new BadInputException("Gmsh cannot mesh " + file + ": " + error.get());
    }
    if (status == 0) {
      return new BadInputException(
          file + " ends Gmsh before it is meshed; remove its Exit command");
    }
    String output = String.join(" ", child.messages("").stream().limit(3).toList());
    return new BadInputException(
        "Gmsh stopped with status %d on %s. It crashed, ran out of memory or met an Exit command. %s"
            .formatted(status, file, output)
            .strip());
  }
}
