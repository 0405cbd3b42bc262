package org.juncta.post.picture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** A skeleton in MSH 2.2. Each interface is a surface group of its own, which Gmsh can hide. */
public final class MshText {
  private MshText() {}

  /**
   * The file's text.
   *
   * @param corners the mesh's own, each triangle wound either way
   * @param origin the point from which the coordinates count
   */
  public static String of(Skeleton skeleton, int[] corners, Vector3 origin) {
    TriangleMesh mesh = skeleton.mesh();
    StringBuilder text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n");
    text.append("$Nodes\n" + mesh.vertexCount() + "\n");
    for (int v = 0; v < mesh.vertexCount(); v++) {
      Vector3 at = mesh.vertex(v).minus(origin);
      text.append((v + 1) + " " + at.x() + " " + at.y() + " " + at.z() + "\n");
    }
    text.append("$EndNodes\n$Elements\n" + mesh.triangleCount() + "\n");
    Map<List<Integer>, Integer> groups = new HashMap<>();
    for (int t = 0; t < mesh.triangleCount(); t++) {
      int behind = skeleton.behind(t);
      int front = skeleton.front(t);
      List<Integer> sides = List.of(Math.min(behind, front), Math.max(behind, front));
      int group = groups.computeIfAbsent(sides, unused -> groups.size() + 1);
      text.append((t + 1) + " 2 2 " + group + " " + group);
      for (int k = 0; k < 3; k++) {
        text.append(' ').append(corners[3 * t + k] + 1);
      }
      text.append('\n');
    }
    return text.append("$EndElements\n").toString();
  }
}
