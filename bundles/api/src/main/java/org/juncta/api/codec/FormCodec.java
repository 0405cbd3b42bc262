package org.juncta.api.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.element.Element;
import org.juncta.api.element.Hierarchy;
import org.juncta.api.space.Basis;
import org.juncta.geometry.TriangleMesh;

/** One end of a line on which forms travel. Both ends keep the meshes, so that each goes once. */
public final class FormCodec {
  private final List<TriangleMesh> meshes = new ArrayList<>();

  private enum KernelKind {
    HELMHOLTZ,
    DYNAMIC,
    GAUSSIAN
  }

  public void write(Form form, Encoder out) {
    TriangleMesh mesh = form.test().mesh();
    out.integer(meshes.indexOf(mesh));
    if (!meshes.contains(mesh)) {
      meshes.add(mesh);
      write(mesh, out);
    }
    write(form.test(), out);
    boolean isShared = form.test().equals(form.trial());
    out.flag(isShared);
    if (!isShared) {
      write(form.trial(), out);
    }
    write(form.kernel(), out);
    out.complex(form.current()).complex(form.charge()).flag(form.withCurl());
  }

  public Form read(Decoder in) {
    int known = in.integer();
    if (known < 0) {
      meshes.add(mesh(in));
    }
    TriangleMesh mesh = meshes.get(known < 0 ? meshes.size() - 1 : known);
    Basis test = basis(mesh, in);
    Basis trial = in.flag() ? test : basis(mesh, in);
    return new Form(test, trial, kernel(in), in.complex(), in.complex(), in.flag());
  }

  public static void write(TriangleMesh mesh, Encoder out) {
    out.numbers(mesh.coordinates())
        .integers(mesh.corners())
        .integer(mesh.degree())
        .numbers(mesh.offsets());
  }

  public static TriangleMesh mesh(Decoder in) {
    return new TriangleMesh(in.numbers(), in.integers(), in.integer(), in.numbers());
  }

  private static void write(Basis basis, Encoder out) {
    SparseMatrix weights = basis.weights();
    out.integer(basis.element().order())
        .integers(IntStream.range(0, weights.rows()).map(weights::rowEnd).toArray())
        .integers(IntStream.range(0, weights.nonZeros()).map(weights::column).toArray())
        .numbers(IntStream.range(0, weights.nonZeros()).mapToDouble(weights::value).toArray());
  }

  private static Basis basis(TriangleMesh mesh, Decoder in) {
    Element element = Hierarchy.element(in.integer());
    int[] ends = in.integers();
    int[] columns = in.integers();
    double[] values = in.numbers();
    return new Basis(
        mesh,
        element,
        SparseRows.build(
            ends.length,
            element.shapes() * mesh.triangleCount(),
            (function, row) -> {
              for (int k = function == 0 ? 0 : ends[function - 1]; k < ends[function]; k++) {
                row.add(columns[k], values[k]);
              }
            }));
  }

  private static void write(Kernel kernel, Encoder out) {
    if (kernel instanceof Kernel.Helmholtz helmholtz) {
      out.choice(KernelKind.HELMHOLTZ).complex(helmholtz.wavenumber());
    } else if (kernel instanceof Kernel.Dynamic dynamic) {
      out.choice(KernelKind.DYNAMIC).complex(dynamic.wavenumber());
    } else if (kernel instanceof Kernel.Gaussian gaussian) {
      out.choice(KernelKind.GAUSSIAN).number(gaussian.range()).number(gaussian.cutoff());
    } else {
      throw new IllegalArgumentException("a background's remainder does not travel");
    }
  }

  private static Kernel kernel(Decoder in) {
    return switch (in.choice(KernelKind.class)) {
      case HELMHOLTZ -> new Kernel.Helmholtz(in.complex());
      case DYNAMIC -> new Kernel.Dynamic(in.complex());
      case GAUSSIAN -> new Kernel.Gaussian(in.number(), in.number());
    };
  }
}
