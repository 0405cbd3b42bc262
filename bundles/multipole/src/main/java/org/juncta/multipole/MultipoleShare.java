package org.juncta.multipole;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.RunKernels;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.DivisibleStorage;
import org.juncta.api.space.Basis;

/**
 * One machine's part. After the pieces of the near blocks, the far field on each run of leaves is a
 * piece. Every machine with such a piece radiates from all the leaves.
 */
final class MultipoleShare implements DivisibleStorage.Share {
  private final Basis basis;
  private final Scheme scheme;
  private final DivisibleStorage.Share near;
  private final RunKernels kernels;
  private @Nullable FarSum sum;

  MultipoleShare(Basis basis, Scheme scheme, DivisibleStorage.Share near, RunKernels kernels) {
    this.basis = basis;
    this.scheme = scheme;
    this.near = near;
    this.kernels = kernels;
  }

  @Override
  public int pieces() {
    return near.pieces() + scheme.farPieces();
  }

  @Override
  public byte[] prepare(int part, int parts, Monitor monitor) {
    return near.prepare(part, parts, monitor);
  }

  @Override
  public void adopt(byte[] prepared) {
    near.adopt(prepared);
  }

  @Override
  public OperatorFamily keep(BitSet wanted, Monitor monitor) {
    OperatorFamily blocks = near.keep(wanted.get(0, near.pieces()), monitor);
    BitSet leaves = scheme.leavesOf(wanted.get(near.pieces(), pieces()));
    if (leaves.isEmpty()) {
      sum = null;
      return blocks;
    }
    FarSum own = sum == null ? new FarSum(basis, scheme, kernels, monitor) : sum;
    sum = own;
    List<int[]> targets = own.above(leaves);
    return new MultipoleMatrix(
        blocks,
        scheme.channels,
        (channel, current) -> own.apply(channel, current, targets),
        scheme.farBytes());
  }
}
