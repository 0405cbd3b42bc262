package org.juncta.mesh.gmsh;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;
import org.juncta.api.Doubt;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.juncta.mesh.gmsh.child.Protocol;
import org.juncta.settings.Numbers;
import org.juncta.settings.Relay;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Has Gmsh mesh a script or a CAD file, and hands the result to the MSH importer. */
@Component(property = MeshImporter.FORMAT + "=gmsh")
public final class GmshImporter implements MeshImporter {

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
    return Stream.of(GmshFormat.values()).flatMap(format -> format.endings.stream()).toList();
  }

  @Override
  public boolean dependsOnlyOn(Path file) {
    return msh.dependsOnlyOn(file) && !OutsideInputs.mayAffect(file, GmshFormat.of(file).key());
  }

  @Override
  public RawMesh read(Path file, MeshOptions options, Monitor monitor) {
    // Gmsh 4.8 takes a missing file for an empty model.
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new BadInputException(file + " is missing, or is not a file that can be read");
    }
    GmshFormat format = GmshFormat.of(file);
    Optional<ShellGuard> script =
        format == GmshFormat.GEO ? Optional.of(checkScript(file, options)) : Optional.empty();
    if (script.isEmpty() && !options.parameters().isEmpty()) {
      monitor.warn(file + " is not a script, so mesh.parameters has no effect on it");
    }
    Properties plain =
        request(
            file,
            format.key(),
            format.hasUnit() ? MILLIMETRE / options.unit().orElse(1) : 1,
            options);
    // The facets that such a script has merged count as a mesh, until it is asked for another.
    if (script
            .filter(guard -> guard.mayUse("CreateGeometry") && !guard.mayUse("RefineMesh"))
            .isPresent()
        && !options.isVerbatim()) {
      plain.setProperty(Protocol.REMESH, "true");
    }
    URL jna = Objects.requireNonNull(GmshImporter.class.getResource("jna.jar"));
    try (Monitor.Task task = monitor.begin(Phase.MESH, "Gmsh", 0);
        Magnifier magnifier = new Magnifier(file, script, options)) {
      Optional<CadUnit> own = format.hasUnit() ? CadUnit.of(file, format) : Optional.empty();
      if (own.isPresent()) {
        noteUnits(file, own.get(), options, monitor);
        magnifier.startIn(own.get());
      }
      while (true) {
        Properties request = magnifier.applied(plain);
        try (ChildProcess child = new ChildProcess(file, request, options.timeLimit(), jna);
            SizeWatch size = new SizeWatch(file, options, request, child, jna)) {
          ChildProcess.Watch watch =
              () -> {
                task.advance(0);
                size.poll();
              };
          List<List<String>> volumes = child.volumes(watch);
          OptionalDouble diagonal = child.diagonal();
          if (magnifier.changes(diagonal)) {
            continue;
          }
          magnifier.judge(diagonal, monitor);
          List<Double> sizes = sizes(volumes, options);
          task.status("meshing");
          size.meshing(sizes);
          int status = child.mesh(sizes, watch);
          size.finish();
          if (status != Protocol.DONE || !Files.exists(child.meshFile())) {
            throw failure(
                file,
                status,
                child,
                request.getProperty(Protocol.LIBRARY),
                magnifier.advice(diagonal));
          }
          relay(child, file, monitor);
          return msh.read(child.meshFile(), options, renaming(monitor, child.meshFile(), file))
              .from(format.origin);
        }
      }
    } catch (IOException e) {
      throw new LimitException(
          "Gmsh could not be run for %s: %s. It needs room in %s"
                  .formatted(file, e.getMessage(), System.getProperty("java.io.tmpdir"))
              + "; name another folder with JUNCTA_JAVA_OPTS=-Djava.io.tmpdir=DIR");
    }
  }

  private static void noteUnits(Path file, CadUnit own, MeshOptions options, Monitor monitor) {
    double unit = options.unit().orElse(own.metres());
    if (!own.is(unit) && options.scale() == 1) {
      monitor.note(
          "%s says that it is in %s, and keeps that size, though the case's unit is %s. If it was drawn in %3$s, set mesh.scale: %s"
              .formatted(
                  file, own.name(), CadUnit.nameOf(unit), Numbers.format(unit / own.metres(), 9)));
    }
  }

  /** In the background and then in each volume, in the case's unit. */
  private static List<Double> sizes(List<List<String>> volumes, MeshOptions options) {
    double unit = options.unit().orElse(1);
    // Without volumes, any surface may bound a domain that is found only later.
    double enclosed =
        volumes.isEmpty() ? options.size().applyAsDouble(List.of()) : Double.POSITIVE_INFINITY;
    List<Double> sizes =
        new ArrayList<>(List.of(Math.min(options.backgroundSize(), enclosed) / unit));
    volumes.forEach(groups -> sizes.add(options.size().applyAsDouble(groups) / unit));
    return sizes;
  }

  private static void relay(ChildProcess child, Path file, Monitor monitor) throws IOException {
    child.messages(Protocol.NOTE).forEach(note -> monitor.note(file + ": " + note));
    // Without that library Gmsh only fails to list which nodes are copies, which is found anew.
    child.messages(Protocol.WARNING).stream()
        .filter(warning -> !warning.contains("ANN support"))
        .limit(MOST_WARNINGS)
        .forEach(warning -> monitor.warn("Gmsh, on " + file + ": " + warning));
    String remedy =
        GmshFormat.of(file) == GmshFormat.GEO
            ? "give each sheet a Physical Surface (with BooleanFragments where it touches a body) and a material; Delete surfaces that are no part of the body"
            : "give a sheet the material pec or a sheet-impedance, under one of its names; export the model without faces that are no part of it";
    for (String surfaces : child.messages(Protocol.SKIPPED)) {
      monitor.doubt(new Doubt(file + ": skipped " + surfaces, Doubt.ALL, remedy));
    }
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

  private static ShellGuard checkScript(Path file, MeshOptions options) {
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
    return guard;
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
        options.curving().times(1 / options.unit().orElse(1)).spots().stream()
            .flatMapToDouble(
                spot ->
                    DoubleStream.of(
                        spot.centre().x(), spot.centre().y(), spot.centre().z(), spot.size()))
            .mapToObj(Double::toString)
            .collect(Collectors.joining(" ")));
    request.setProperty(
        Protocol.LATTICE,
        options.cell().stream()
            .map(cell -> cell.reduced().times(1 / options.unit().orElse(1)))
            .flatMapToDouble(cell -> DoubleStream.of(cell.numbers()))
            .mapToObj(Double::toString)
            .collect(Collectors.joining(" ")));
    request.setProperty(Protocol.MOST_TRIANGLES, Double.toString(SizeWatch.mostTriangles(options)));
    request.setProperty(Protocol.VERBATIM, Boolean.toString(options.isVerbatim()));
    request.setProperty(Protocol.SHEETS, String.join("\n", options.sheets()));
    if (format.equals("geo")) {
      options
          .parameters()
          .forEach(
              (name, value) -> request.setProperty(Protocol.PARAMETER + name, value.toString()));
    }
    return request;
  }

  private static RuntimeException failure(
      Path file, int status, ChildProcess child, String library, String advice) throws IOException {
    Optional<String> error = child.messages(Protocol.ERROR).stream().findFirst();
    if (status == Protocol.NO_LIBRARY) {
      return new BadInputException(
          "%s needs Gmsh, but %s cannot be used: %s. %s"
              .formatted(file, library, error.orElse("it does not load"), GmshLibrary.REMEDY));
    }
    if (error.isPresent()) {
      // An error that names a line is the script's own.
      return new BadInputException(
          "Gmsh cannot mesh "
              + file
              + ": "
              + error.get()
              + (error.get().matches(".*, line \\d+ ?: (syntax error|Unknown).*") ? "" : advice));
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
