package org.juncta.it.physics;

import java.util.ArrayList;
import java.util.List;
import org.juncta.geometry.Vector3;
import org.juncta.it.physics.Body.Face;

/** Strips that stand for wires of radius 1 mm, with an edge at each centimetre. */
final class Strips {
  private Strips() {}

  /** Each 0.47 m long and along z, about a place on the x axis. */
  static Body at(double... places) {
    return along(new Vector3(0, 0, 1), places);
  }

  /** A square about the z axis, with sides of 0.1 m. */
  static Body loop() {
    List<Vector3> nodes = new ArrayList<>();
    List<Face> faces = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      Vector3 at = new Vector3(0.05, 0.01 * (i % 10) - 0.05, 0);
      for (int turn = 0; turn < i / 10; turn++) {
        at = new Vector3(-at.y(), at.x(), 0);
      }
      nodes.add(at.plus(new Vector3(0, 0, -0.002)));
      nodes.add(at.plus(new Vector3(0, 0, 0.002)));
      int next = 2 * (i + 1) % 80;
      faces.add(new Face(2 * i, next, next + 1, 0, 0));
      faces.add(new Face(2 * i, next + 1, 2 * i + 1, 0, 0));
    }
    return new Body(nodes, faces);
  }

  static Body along(Vector3 axis, double... places) {
    List<Vector3> nodes = new ArrayList<>();
    List<Face> faces = new ArrayList<>();
    Vector3 side = axis.cross(new Vector3(0.002, 0, 0));
    for (double x : places) {
      for (int i = -24; i <= 24; i++) {
        Vector3 middle =
            axis.times(Math.max(-0.235, Math.min(0.235, 0.01 * i))).plus(new Vector3(x, 0, 0));
        nodes.add(middle.minus(side));
        nodes.add(middle.plus(side));
        int n = nodes.size();
        if (i > -24) {
          faces.add(new Face(n - 4, n - 3, n - 2, 0, 0));
          faces.add(new Face(n - 3, n - 2, n - 1, 0, 0));
        }
      }
    }
    return new Body(nodes, faces);
  }
}
