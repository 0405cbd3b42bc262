package org.juncta.mesh;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.mesh.SkeletonLoader;
import org.juncta.geometry.Edges;
import org.juncta.mesh.format.MshImporter;
import org.juncta.mesh.format.NastranImporter;
import org.juncta.mesh.format.StlImporter;
import org.juncta.mesh.index.BoxTree;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Reads each file with the highest ranked importer that accepts it, and makes one skeleton. */
@Component
public final class MeshLoader implements SkeletonLoader {
  // The framework keeps these in rising order of rank.
  @Reference(policy = ReferencePolicy.DYNAMIC, policyOption = ReferencePolicyOption.GREEDY)
  private volatile List<MeshImporter> importers;

  /** A loader of MSH, STL and Nastran files, until a framework supplies the importers. */
  public MeshLoader() {
    this(List.of(new MshImporter(), new StlImporter(), new NastranImporter()));
  }

  /** A loader for use without a framework. Later importers outrank earlier ones. */
  public MeshLoader(List<MeshImporter> importers) {
    this.importers = List.copyOf(importers);
  }

  /** One file with the default options, in silence. */
  public Skeleton load(Path file) {
    return load(List.of(file), MeshOptions.DEFAULT, Monitor.SILENT);
  }

  @Override
  public Skeleton load(List<Path> files, MeshOptions options, Monitor monitor) {
    if (files.isEmpty()) {
      throw new BadInputException("No geometry file is given.");
    }
    if (options.refine() < 0) {
      throw new BadInputException("The number of refinements must not be negative.");
    }
    String subject = files.stream().map(Path::toString).collect(Collectors.joining(", "));
    try (Monitor.Task task = monitor.begin(Phase.MESH, "Reading the mesh", files.size() + 3L)) {
      List<RawMesh> meshes = new ArrayList<>();
      for (Path file : files) {
        meshes.add(read(file, options, monitor));
        task.advance(1);
      }
      return build(subject, new Model(meshes, monitor), options, monitor, task);
    } catch (Defect defect) {
      String shown =
          options.defectFolder().map(folder -> DefectFile.write(defect, folder)).orElse("");
      throw new BadInputException(subject + ": " + defect.getMessage() + shown, defect);
    } catch (OutOfMemoryError e) {
      throw new LimitException(
          subject
              + " does not fit in memory. Check the unit, use a coarser mesh, or give Java more (-Xmx).");
    }
  }

  private RawMesh read(Path file, MeshOptions options, Monitor monitor) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          "The geometry " + file + (Files.exists(file) ? " is not a file." : " does not exist."));
    }
    RawMesh mesh = importerFor(file).read(file, options, monitor);
    if (mesh.elementCount() == 0) {
      throw new BadInputException(file + " has no surface or volume elements.");
    }
    double unit = options.unit().orElse(mesh.unit().orElse(1));
    if (Math.abs(mesh.unit().orElse(unit) / unit - 1) > 1e-9) {
      monitor.warn(
          file
              + " says that its unit is "
              + Words.number(mesh.unit().orElse(unit))
              + " m, but is read with the given unit of "
              + Words.number(unit)
              + " m.");
    }
    return mesh.withUnit(unit);
  }

  private MeshImporter importerFor(Path file) {
    List<MeshImporter> ranked = importers;
    Set<String> known = new TreeSet<>();
    for (int i = ranked.size() - 1; i >= 0; i--) {
      if (ranked.get(i).accepts(file)) {
        return ranked.get(i);
      }
      ranked.get(i).extensions().forEach(extension -> known.add("." + extension));
    }
    throw new BadInputException(
        "No importer reads " + file + ". The known endings are " + String.join(" ", known) + ".");
  }

  private static Skeleton build(
      String subject, Model model, MeshOptions options, Monitor monitor, Monitor.Task task) {
    int refine = options.refine();
    Facets facets = new Facets(model, monitor);
    task.advance(1);
    Edges edges = new Edges(facets.mesh());
    BoxTree tree = Intersections.check(facets.mesh(), edges);
    task.advance(1);
    Cells cells = new Cells(facets.mesh(), edges, tree);
    Volumes volumes = new Volumes(model, facets, edges, cells);
    Domains domains = new Domains(model, facets, cells, volumes, monitor);
    Interfaces interfaces =
        new Interfaces(facets, edges, cells, volumes, domains, options.sheets(), monitor);
    options.limit().check(subject, interfaces.count() * Math.pow(4, refine));
    task.advance(1);
    return new SkeletonBuilder(facets, interfaces).build(domains.list(), model.unit(), refine);
  }
}
