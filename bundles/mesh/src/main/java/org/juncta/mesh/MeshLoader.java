package org.juncta.mesh;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.Plugins;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.mesh.HostSkeleton;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.mesh.SkeletonLoader;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.format.ComsolImporter;
import org.juncta.mesh.format.MshImporter;
import org.juncta.mesh.format.NastranImporter;
import org.juncta.mesh.format.ObjImporter;
import org.juncta.mesh.format.PlyImporter;
import org.juncta.mesh.format.StlImporter;
import org.juncta.mesh.format.UnvImporter;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Reads each file with the highest ranked importer that accepts it, and makes one skeleton. */
@Component
public final class MeshLoader implements SkeletonLoader {
  private static final int MOST_ATTEMPTS = 6;

  // The framework keeps these in rising order of rank.
  @Reference(policy = ReferencePolicy.DYNAMIC, policyOption = ReferencePolicyOption.GREEDY)
  private volatile List<MeshImporter> importers;

  /** Stand for the importers in cache keys, which must not keep a bundle's classes alive. */
  private final Map<MeshImporter, Object> tokens = Collections.synchronizedMap(new WeakHashMap<>());

  /** A loader of the formats that need no Gmsh, until a framework supplies the importers. */
  public MeshLoader() {
    this(
        List.of(
            new MshImporter(),
            new StlImporter(),
            new NastranImporter(),
            new ObjImporter(),
            new PlyImporter(),
            new ComsolImporter(),
            new UnvImporter()));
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
    String subject = files.stream().map(Path::toString).collect(Collectors.joining(", "));
    return asTask(
        subject,
        files.size(),
        options,
        monitor,
        task -> fitted(subject, files, options, monitor, task));
  }

  /** Has a mesher try smaller triangles for as long as flat ones cut through a thin layer. */
  private Skeleton fitted(
      String subject, List<Path> files, MeshOptions options, Monitor monitor, Monitor.Task task) {
    MeshOptions tried = options;
    for (int attempt = 1, before = 0; ; attempt++) {
      List<RawMesh> meshes = new ArrayList<>();
      for (Path file : files) {
        meshes.add(read(file, tried, monitor));
        task.advance(1);
      }
      RawMesh.Origin origin = origin(meshes);
      MergedFaces model =
          new MergedFaces(
              new Faceted(subject, meshes, tried, monitor, task).prepared(), false, monitor);
      try {
        DomainPartition partition = DomainPartition.of(model, monitor, task);
        Interfaces interfaces = new Interfaces(partition, options.sheets(), monitor);
        if (attempt > 1) {
          monitor.note(
              "Meshed with edges of at most "
                  + Words.number(tried.backgroundSize())
                  + " m, since longer ones cut through a thin layer.");
        }
        SkeletonBuilder builder = new SkeletonBuilder(partition, interfaces, monitor);
        builder.warnIfCoarser(subject, model.unit(), options, origin);
        return builder.build(subject, model.unit(), options, task).withCurves(curves(meshes));
      } catch (Defect defect) {
        throw refusal(subject, defect, origin, options, defect.in(model));
      } catch (ThinLayer layer) {
        if (attempt == MOST_ATTEMPTS || layer.triangles <= before) {
          throw refusal(subject, layer.defect, origin, options, layer.defect.in(model));
        }
        before = layer.triangles;
        tried = options.withSizesUpTo(layer.size * model.unit());
      }
    }
  }

  private static Map<String, List<Vector3>> curves(List<RawMesh> meshes) {
    Map<String, List<Vector3>> curves = new HashMap<>();
    for (RawMesh mesh : meshes) {
      mesh.segments()
          .forEach(
              (group, ends) -> {
                for (String label : group.labels()) {
                  ends.forEach(
                      end ->
                          curves
                              .computeIfAbsent(label, any -> new ArrayList<>())
                              .add(end.times(mesh.unit().orElse(1))));
                }
              });
    }
    return curves;
  }

  /** Facets and CAD files go before meshes, since the user has less say in their triangles. */
  private static RawMesh.Origin origin(List<RawMesh> meshes) {
    return Collections.max(meshes.stream().map(RawMesh::origin).toList());
  }

  private static BadInputException refusal(
      String subject, Defect defect, RawMesh.Origin origin, MeshOptions options, Throwable cause) {
    String shown =
        options.defectFolder().map(folder -> DefectFile.write(defect, folder)).orElse("");
    return new BadInputException(subject + ": " + defect.text(origin) + shown, cause);
  }

  @Override
  public HostSkeleton load(HostMesh mesh, MeshOptions options, Monitor monitor) {
    String subject = "the host's mesh";
    double unit = options.unit().orElse(1) * options.scale();
    return asTask(
        subject,
        0,
        options,
        monitor,
        task -> {
          MergedFaces model = new MergedFaces(List.of(HostParts.of(mesh)), true, monitor);
          DomainPartition partition = DomainPartition.of(model, monitor, task);
          HostNumbers numbers = new HostNumbers(mesh, partition);
          Interfaces interfaces = new Interfaces(partition, options.sheets(), monitor);
          SkeletonBuilder builder = new SkeletonBuilder(partition, interfaces, monitor);
          return numbers.in(builder.build(subject, unit, options, task), interfaces);
        });
  }

  @Override
  public Optional<Object> cacheKey(List<Path> files) {
    List<Object> key = new ArrayList<>();
    for (Path file : files) {
      MeshImporter importer = importerFor(file);
      if (!guarded(importer).dependsOnlyOn(file)) {
        return Optional.empty();
      }
      key.add(tokens.computeIfAbsent(importer, unused -> new Object()));
    }
    return Optional.of(key);
  }

  /** Shows the progress of loading, and explains its failures. */
  private static <T> T asTask(
      String subject,
      int files,
      MeshOptions options,
      Monitor monitor,
      Function<Monitor.Task, T> loading) {
    if (options.refine() < 0) {
      throw new BadInputException("The number of refinements must not be negative.");
    }
    try (Monitor.Task task = monitor.begin(Phase.MESH, "Reading the mesh", files + 3L)) {
      return loading.apply(task);
    } catch (Defect defect) {
      throw refusal(subject, defect, RawMesh.Origin.UNKNOWN, options, defect);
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
    RawMesh mesh = guarded(importerFor(file)).read(file, options.beforeScaling(), monitor);
    if (mesh.elementCount() == 0) {
      throw new BadInputException(file + " has no surface or volume elements.");
    }
    double unit = options.unit().orElse(mesh.unit().orElse(1));
    if (Math.abs(mesh.unit().orElse(unit) / unit - 1) > 1e-9) {
      monitor.warn(
          "%s says that its unit is %s m, but is read with the given unit of %s m."
              .formatted(file, Words.number(mesh.unit().orElse(unit)), Words.number(unit)));
    }
    return mesh.withUnit(unit * options.scale());
  }

  private MeshImporter importerFor(Path file) {
    List<MeshImporter> ranked = importers;
    Set<String> known = new TreeSet<>();
    for (int i = ranked.size() - 1; i >= 0; i--) {
      MeshImporter importer = guarded(ranked.get(i));
      // The default of accepts would stumble over a null here.
      importer.extensions().forEach(extension -> known.add("." + extension));
      if (importer.accepts(file)) {
        return ranked.get(i);
      }
    }
    throw new BadInputException(
        "No importer reads "
            + file
            + ". "
            + Endings.advice(file)
            + " The known endings are "
            + String.join(" ", known)
            + ".");
  }

  private static MeshImporter guarded(MeshImporter importer) {
    return Plugins.guarded(MeshImporter.class, importer);
  }
}
