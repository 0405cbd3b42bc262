package org.juncta.lattice.ewald;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.Lazy;
import org.juncta.api.assembly.Neighbours;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.RemainderKernels;
import org.juncta.api.physics.Bloch;
import org.juncta.geometry.Box;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;

/** The neighbours' field as the tabled smooth sum, and the short parts of the nearest copies. */
public final class EwaldNeighbours implements Neighbours {
  private final Key key;
  private final Split split;
  private final HotLoops kernels;
  private final Lazy<SmoothTable> smooth;
  private final Lazy<RadialTable> near;
  private final Lazy<RadialTable> withoutFar;

  /** The hot loops. */
  public record HotLoops(DenseKernels dense, RemainderKernels rows) {}

  /**
   * What the tables must cover.
   *
   * @param box around the sources
   * @param radius that of the largest triangle
   * @param beyond how far above and below the box a point may lie
   */
  public record Coverage(Box box, double radius, double beyond) {}

  private record Key(
      UnitCell cell, Bloch bloch, Complex wavenumber, Coverage extent, double accuracy) {}

  /** The cell is a reduced one. */
  public EwaldNeighbours(
      UnitCell cell,
      Bloch bloch,
      Complex wavenumber,
      Coverage extent,
      double accuracy,
      HotLoops kernels) {
    key = new Key(cell, bloch, wavenumber, extent, accuracy);
    this.kernels = kernels;
    split = Split.of(wavenumber, cell, accuracy);
    double fineness = Math.sqrt(OperatorOptions.DEFAULT_QUADRATURE / accuracy);
    double height = extent.box.sides().z() + extent.beyond;
    smooth =
        new Lazy<>(
            () ->
                new SmoothTable(
                    split,
                    cell,
                    bloch,
                    2.5 * extent.radius,
                    height,
                    Math.min(2, Math.sqrt(fineness)),
                    kernels.dense));
    near = new Lazy<>(() -> RadialTable.near(split, fineness));
    double farthest = extent.box.diameter() + 12 * extent.radius;
    withoutFar = new Lazy<>(() -> RadialTable.withoutFar(split, farthest, fineness));
  }

  public long estimateBytes() {
    return split.isDamped() ? 0 : smooth.get().bytes(key.extent.box.sides().z());
  }

  @Override
  public UnitCell cell() {
    return key.cell;
  }

  @Override
  public Bloch bloch() {
    return key.bloch;
  }

  @Override
  public Complex wavenumber() {
    return key.wavenumber;
  }

  @Override
  public SumReader reader() {
    return new CopyReader();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EwaldNeighbours that && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  private record RadialTerm(RadialTable table, Vector3 shift, float re, float im) {}

  private final class CopyReader implements SumReader {
    private final SmoothTable.@Nullable GridReader grid =
        split.isDamped() ? null : smooth.get().new GridReader(kernels.rows);
    private final RadialTable shortPart = near.get();
    private final @Nullable RadialTable longPart = split.isDamped() ? null : withoutFar.get();
    private final double reach = split.reach();
    private final List<RadialTerm> terms = new ArrayList<>();
    private Vector3 wrap = Vector3.ZERO;
    private Complex phase = Complex.ONE;

    @Override
    public void aim(Vector3 step, double slack, List<Vector3> without) {
      wrap = key.cell.rounded(step);
      phase = key.bloch.phase(wrap);
      terms.clear();
      for (int i = 0; longPart != null && i < without.size(); i++) {
        add(longPart, without.get(i));
      }
      for (Vector3 shift : key.cell.near(step, reach + slack)) {
        if (!without.contains(shift)) {
          add(shortPart, shift);
        }
      }
    }

    private void add(RadialTable table, Vector3 shift) {
      Complex own = shift.equals(wrap) ? phase : key.bloch.phase(shift);
      terms.add(new RadialTerm(table, shift, (float) own.re(), (float) own.im()));
    }

    @Override
    public void read(double x, double y, double z, float[] value) {
      if (grid == null) {
        Arrays.fill(value, 0);
      } else {
        grid.read(x - wrap.x(), y - wrap.y(), z, value);
        if (phase.re() != 1) {
          turn((float) phase.re(), (float) phase.im(), value);
        }
      }
      for (int i = 0; i != terms.size(); i++) {
        RadialTerm term = terms.get(i);
        term.table.add(x - term.shift.x(), y - term.shift.y(), z, term.re, term.im, value);
      }
    }

    private static void turn(float re, float im, float[] value) {
      for (int i = 0; i < VALUE; i += 2) {
        float real = re * value[i] - im * value[i + 1];
        value[i + 1] = re * value[i + 1] + im * value[i];
        value[i] = real;
      }
    }
  }
}
