package org.juncta.layers.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.api.background.DirectWaves;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.background.WaveMoments;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.Field;
import org.juncta.geometry.Box;
import org.juncta.geometry.Vector3;
import org.juncta.layers.stack.Stack;

/**
 * Currents and dipoles, layer by layer, as plane waves see them.
 *
 * @param box around all of them
 */
record LayerSources(Stack stack, List<Emitter> emitters, Box box) {
  /** Some of those in one layer. */
  record Emitter(int layer, WaveMoments moments) {}

  static LayerSources of(Stack stack, Skeleton skeleton, MeshCurrents all, DirectWaves direct) {
    TriangleLayers layers = new TriangleLayers(skeleton, stack);
    double densest = 0;
    for (int layer = 0; layer < stack.size(); layer++) {
      densest = stack.isClear(layer) ? Math.max(densest, stack.index(layer).re()) : densest;
    }
    List<Emitter> emitters = new ArrayList<>();
    for (int layer : layers.occupied()) {
      double largest = stack.wavenumber() * Math.hypot(densest, stack.index(layer).abs());
      MeshCurrents within = all.only(t -> layers.of(t) == layer);
      if (within.basis().triangles().length > 0) {
        emitters.add(new Emitter(layer, direct.moments(within, largest)));
      }
    }
    return new LayerSources(stack, emitters, Box.around(skeleton.mesh()));
  }

  LayerSources with(List<Dipole> dipoles) {
    return new LayerSources(
        stack,
        Stream.concat(emitters.stream(), dipoles.stream().map(this::emitter)).toList(),
        dipoles.stream().map(dipole -> Box.at(dipole.position())).reduce(box, Box::with));
  }

  private Emitter emitter(Dipole dipole) {
    Vector3 at = dipole.position();
    Field moment =
        dipole.isMagnetic()
            ? new Field(ComplexVector3.ZERO, dipole.current())
            : new Field(dipole.current(), ComplexVector3.ZERO);
    return new Emitter(
        stack.layerAt(stack.wavenumber() * at.z()),
        (level, upright, height) ->
            level.stream()
                .map(own -> upright.times(at.z() - height).plus(Complex.real(own.dot(at))))
                .map(phase -> moment.times(phase.times(Complex.I).exp()))
                .toList());
  }

  int[] occupied() {
    return emitters.stream().mapToInt(Emitter::layer).distinct().toArray();
  }

  /** The moments of one layer's sources in each azimuth, for wavenumbers and a plane in radians. */
  List<Field> moments(
      int layer, List<Vector3> azimuths, double level, Complex upright, double plane) {
    double scale = stack.wavenumber();
    List<Vector3> vectors = azimuths.stream().map(u -> u.times(scale * level)).toList();
    List<Field> sums = new ArrayList<>(Collections.nCopies(azimuths.size(), Field.ZERO));
    for (Emitter emitter : emitters) {
      if (emitter.layer == layer) {
        List<Field> own = emitter.moments.at(vectors, upright.times(scale), plane / scale);
        for (int i = 0; i < sums.size(); i++) {
          sums.set(i, sums.get(i).plus(own.get(i)));
        }
      }
    }
    return sums;
  }
}
