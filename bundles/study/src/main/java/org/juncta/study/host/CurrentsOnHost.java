package org.juncta.study.host;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.api.mesh.HostSkeleton;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.SurfaceCurrents;
import org.juncta.api.refine.Refinement;
import org.juncta.api.study.HostResult;

/**
 * One run's currents, turned to the host's normals.
 *
 * @param lattice whose pieces' centroids give the means: exactly for linear currents, and otherwise
 *     closely
 */
record CurrentsOnHost(
    HostSkeleton numbering, Scene scene, Refinement lattice, SurfaceCurrents.Centroids centroids)
    implements HostResult.Currents {
  @Override
  public boolean has(int triangle) {
    return numbering.piecesOf(triangle).length > 0;
  }

  @Override
  public ComplexVector3 electric(int triangle) {
    return mean(
        triangle,
        piece ->
            lattice.fine().conducts(piece)
                ? centroids.conducted(piece)
                : turned(triangle, alongNormal(piece, centroids.electric(piece))));
  }

  @Override
  public ComplexVector3 magnetic(int triangle) {
    return turned(triangle, mean(triangle, this::magneticOnPiece));
  }

  /** Inside one domain only the net currents are solved for, and E follows from Ohm's law. */
  private ComplexVector3 magneticOnPiece(int piece) {
    Skeleton skeleton = lattice.fine();
    if (!skeleton.isInsideOneDomain(piece)) {
      return alongNormal(piece, centroids.magnetic(piece));
    }
    int[] sheets = skeleton.impedancesOn(piece);
    Complex impedance = sheets.length == 0 ? Complex.ZERO : scene.impedances().get(sheets[0]);
    return centroids
        .conducted(piece)
        .times(impedance.times(Vacuum.IMPEDANCE))
        .cross(skeleton.mesh().triangle(piece).normal());
  }

  private ComplexVector3 alongNormal(int piece, ComplexVector3 current) {
    return centroids.outside(piece) == lattice.fine().front(piece) ? current : negated(current);
  }

  private ComplexVector3 turned(int triangle, ComplexVector3 current) {
    return numbering.isReversed(triangle) ? negated(current) : current;
  }

  private static ComplexVector3 negated(ComplexVector3 current) {
    return ComplexVector3.ZERO.minus(current);
  }

  private ComplexVector3 mean(int triangle, IntFunction<ComplexVector3> onPiece) {
    int[] pieces =
        Arrays.stream(numbering.piecesOf(triangle))
            .flatMap(t -> IntStream.range(lattice.firstPiece(t), lattice.firstPiece(t + 1)))
            .toArray();
    if (pieces.length == 0) {
      throw new IllegalArgumentException(
          "triangle " + triangle + " is neither an interface nor a sheet, and has no currents");
    }
    return Arrays.stream(pieces)
        .mapToObj(onPiece)
        .reduce(ComplexVector3.ZERO, ComplexVector3::plus)
        .times(Complex.real(1.0 / pieces.length));
  }
}
