package org.juncta.mesh;

import org.juncta.api.Monitor;
import org.juncta.geometry.Edges;
import org.juncta.mesh.index.BoxTree;

/** How the faces of a model divide space into domains. */
record DomainPartition(
    Facets facets, Edges edges, Regions cells, Volumes volumes, Domains domains) {
  /** Takes two steps of the task. */
  static DomainPartition of(MergedFaces model, Monitor monitor, Monitor.Task task) {
    Facets facets = new Facets(model, monitor);
    task.advance(1);
    Edges edges = new Edges(facets.mesh());
    BoxTree tree;
    try {
      tree = Intersections.check(facets.mesh(), edges);
    } catch (Defect defect) {
      if (String.valueOf(defect.getMessage()).startsWith(Intersections.CROSSING)) {
        ThinLayer.behind(defect, facets)
            .ifPresent(
                layer -> {
                  throw layer;
                });
      }
      throw defect;
    }
    task.advance(1);
    Regions cells = new Regions(facets.mesh(), edges, tree);
    Volumes volumes = new Volumes(model, facets, edges, cells);
    return new DomainPartition(
        facets, edges, cells, volumes, new Domains(model, facets, cells, volumes, monitor));
  }
}
