package org.juncta.multipole;

import java.util.List;
import java.util.function.BiFunction;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.OperatorFamily;

/**
 * Stored near blocks, and the channels between far cubes.
 *
 * @param far gives a channel's field of one vector
 */
record MultipoleMatrix(
    OperatorFamily near,
    List<Channel> channels,
    BiFunction<Integer, ComplexMatrix, ComplexMatrix> far,
    long farBytes)
    implements OperatorFamily {
  @Override
  public List<ComplexMatrix> apply(ComplexMatrix x) {
    List<ComplexMatrix> products = near.apply(x);
    for (int column = 0; column < x.columns(); column++) {
      for (int c = 0; c < channels.size(); c++) {
        ComplexMatrix field = far.apply(c, x.column(column));
        products.get(0).column(column).add(channels.get(c).first(), field);
        if (products.size() > 1) {
          products.get(1).column(column).add(channels.get(c).curl(), field);
        }
      }
    }
    return products;
  }

  /** In a medium's own block, m ± iηj radiates only one helicity. */
  @Override
  public ComplexMatrix applyAsBlock(ComplexMatrix halves, Complex upper, Complex lower) {
    int count = halves.columns() / 2;
    ComplexMatrix sums = near.applyAsBlock(halves, upper, lower);
    for (int column = 0; column < count; column++) {
      ComplexMatrix u = halves.column(column);
      ComplexMatrix v = halves.column(count + column);
      ComplexMatrix top = sums.column(column);
      ComplexMatrix bottom = sums.column(count + column);
      for (int c = 0; c < channels.size(); c++) {
        Complex curl = channels.get(c).curl();
        Complex ofV = upper.times(channels.get(c).first());
        Complex ofU = lower.times(channels.get(c).first());
        ComplexMatrix field = far.apply(c, u.times(curl).plus(ofV, v));
        top.add(Complex.ONE, field);
        if (channels.get(c).isSingleIn(upper, lower)) {
          bottom.add(ofU.times(curl.reciprocal()), field);
        } else {
          bottom.add(Complex.ONE, far.apply(c, u.times(ofU).plus(curl, v)));
        }
      }
    }
    return sums;
  }

  @Override
  public long bytes() {
    return near.bytes() + farBytes;
  }
}
