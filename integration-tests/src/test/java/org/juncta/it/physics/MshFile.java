package org.juncta.it.physics;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.juncta.geometry.Vector3;
import org.juncta.it.physics.Body.Face;

/**
 * Writes a body's triangles as MSH. In version 4.1 domain n is physical volume n; version 2.2 has
 * no way to say so without volume elements.
 */
public final class MshFile {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Body body;
  private final boolean binary;

  private MshFile(Body body, boolean binary) {
    this.body = body;
    this.binary = binary;
  }

  public static Path write(Body body, Path file, String version, boolean binary) {
    MshFile msh = new MshFile(body, binary);
    msh.text("$MeshFormat\n" + version + (binary ? " 1 8\n" : " 0 8\n"));
    if (binary) {
      msh.ints(1);
    }
    msh.end("MeshFormat");
    if (version.equals("2.2")) {
      msh.version2();
    } else {
      msh.version4();
    }
    try {
      return Files.write(file, msh.out.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void version2() {
    text("$Nodes\n" + body.nodes().size() + "\n");
    for (int n = 0; n < body.nodes().size(); n++) {
      ints(n + 1).point(body.nodes().get(n)).endLine();
    }
    end("Nodes");
    text("$Elements\n" + body.faces().size() + "\n");
    if (binary) {
      ints(2, body.faces().size(), 2);
    }
    int tag = 0;
    for (Face face : body.faces()) {
      ints(++tag);
      if (!binary) {
        ints(2, 2);
      }
      ints(1, 1, face.a() + 1, face.b() + 1, face.c() + 1).endLine();
    }
    end("Elements");
  }

  private void version4() {
    Map<Integer, List<Face>> surfaces = new TreeMap<>();
    Map<Integer, Set<Integer>> volumes = new TreeMap<>();
    for (Face face : body.faces()) {
      int tag = 100 * Math.min(face.behind(), face.front()) + Math.max(face.behind(), face.front());
      surfaces.computeIfAbsent(tag, key -> new ArrayList<>()).add(face);
      volumes.computeIfAbsent(face.behind(), key -> new TreeSet<>()).add(tag);
      volumes.computeIfAbsent(face.front(), key -> new TreeSet<>()).add(tag);
    }
    volumes.remove(0);
    text("$Entities\n");
    sizes(0, 0, surfaces.size(), volumes.size()).endLine();
    surfaces.keySet().forEach(tag -> entity(tag).sizes(0, 0).endLine());
    volumes.forEach(
        (tag, boundary) -> {
          entity(tag).sizes(1).ints(tag).sizes(boundary.size());
          boundary.forEach(this::ints);
          endLine();
        });
    end("Entities");

    int nodes = body.nodes().size();
    text("$Nodes\n");
    sizes(1, nodes, 1, nodes).endLine();
    ints(2, surfaces.keySet().iterator().next(), 0).sizes(nodes).endLine();
    IntStream.rangeClosed(1, nodes).forEach(tag -> sizes(tag).endLine());
    body.nodes().forEach(node -> point(node).endLine());
    end("Nodes");

    text("$Elements\n");
    sizes(surfaces.size(), body.faces().size(), 1, body.faces().size()).endLine();
    int tag = 0;
    for (Map.Entry<Integer, List<Face>> surface : surfaces.entrySet()) {
      ints(2, surface.getKey(), 2).sizes(surface.getValue().size()).endLine();
      for (Face face : surface.getValue()) {
        sizes(++tag, face.a() + 1, face.b() + 1, face.c() + 1).endLine();
      }
    }
    end("Elements");
  }

  private MshFile entity(int tag) {
    return ints(tag).point(Vector3.ZERO).point(Vector3.ZERO);
  }

  private MshFile ints(int... values) {
    Arrays.stream(values).forEach(value -> number(value, value, Integer.BYTES));
    return this;
  }

  private MshFile sizes(int... values) {
    Arrays.stream(values).forEach(value -> number(value, value, Long.BYTES));
    return this;
  }

  private MshFile point(Vector3 point) {
    DoubleStream.of(point.x(), point.y(), point.z())
        .forEach(value -> number(value, Double.doubleToLongBits(value), Double.BYTES));
    return this;
  }

  private void number(Number value, long bits, int bytes) {
    if (binary) {
      for (int i = 0; i < bytes; i++) {
        out.write((int) (bits >> (8 * i)));
      }
    } else {
      text(value + " ");
    }
  }

  private void endLine() {
    text(binary ? "" : "\n");
  }

  private void end(String section) {
    text((binary ? "\n$End" : "$End") + section + "\n");
  }

  private void text(String text) {
    out.writeBytes(text.getBytes(StandardCharsets.US_ASCII));
  }
}
