package org.juncta.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.juncta.api.Settings;
import org.juncta.api.mesh.HostMesh;
import org.juncta.settings.WriteFailure;

/**
 * Where a session's arrays pass, in either direction. Each is a file of little-endian doubles or
 * 32-bit integers, without a header.
 */
record ArrayFolder(Path folder) {
  /** From the arrays that {@code names} says are there. */
  HostMesh mesh(Settings names) {
    HostMesh.Builder mesh = HostMesh.withNodes(doubles("nodes"));
    if (names.get("sided").flag()) {
      mesh.triangles(integers("triangles"), integers("behind"), integers("front"));
    } else {
      mesh.triangles(integers("triangles"));
    }
    mesh.tetrahedra(integers("tetrahedra"), integers("tags"));
    for (Settings domain : names.get("domains").items()) {
      mesh.domain(
          domain.get("tag").integer(Integer.MIN_VALUE, Integer.MAX_VALUE),
          domain.get("name").text());
    }
    for (Settings surface : names.get("surfaces").items()) {
      mesh.surface(surface.get("name").text(), integers(surface.get("array").text()));
    }
    return mesh.build();
  }

  double[] doubles(String name) {
    DoubleBuffer stored = read(name).asDoubleBuffer();
    double[] values = new double[stored.remaining()];
    stored.get(values);
    return values;
  }

  private int[] integers(String name) {
    IntBuffer stored = read(name).asIntBuffer();
    int[] values = new int[stored.remaining()];
    stored.get(values);
    return values;
  }

  private ByteBuffer read(String name) {
    try {
      return ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name)))
          .order(ByteOrder.LITTLE_ENDIAN);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds to the end of an array. */
  void append(String name, double[] values) {
    append(name, Double.BYTES * values.length, bytes -> bytes.asDoubleBuffer().put(values));
  }

  void append(String name, int[] values) {
    append(name, Integer.BYTES * values.length, bytes -> bytes.asIntBuffer().put(values));
  }

  private void append(String name, int length, Consumer<ByteBuffer> filler) {
    ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    filler.accept(bytes);
    Path file = folder.resolve(name);
    try {
      Files.write(file, bytes.array(), CREATE, APPEND);
    } catch (IOException e) {
      throw WriteFailure.of(file.toString(), e);
    }
  }
}
