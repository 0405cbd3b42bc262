package org.juncta.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.juncta.api.mesh.SkeletonLoader;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;

class MeshImportersTest {
  private static final String MESHES = "bundles/mesh/src/test/resources/meshes/";

  @InjectBundleContext BundleContext context;
  @InjectService SkeletonLoader loader;

  @InjectService(filter = MeshImporter.MSH)
  MeshImporter msh;

  @Test
  void theHighestRankedImporterReadsAFileForAsLongAsItIsThere() {
    assertEquals("domain-1", firstDomain());
    register(-1);
    assertEquals("domain-1", firstDomain());
    ServiceRegistration<MeshImporter> higher = register(1);
    assertEquals("cube", firstDomain());
    higher.unregister();
    assertEquals("domain-1", firstDomain());
  }

  private String firstDomain() {
    Path file = Folders.checkout(MESHES + "blocks-surface.stl");
    return loader.load(List.of(file), MeshOptions.DEFAULT, Monitor.SILENT).domains().get(1).name();
  }

  private ServiceRegistration<MeshImporter> register(int ranking) {
    MeshImporter converter =
        new MeshImporter() {
          @Override
          public String name() {
            return "converter";
          }

          @Override
          public List<String> extensions() {
            return List.of("stl");
          }

          @Override
          public RawMesh read(Path file, MeshOptions options, Monitor monitor) {
            return msh.read(file.resolveSibling("blocks-volume-41.msh"), options, monitor);
          }
        };
    return context.registerService(
        MeshImporter.class,
        converter,
        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, ranking)));
  }
}
