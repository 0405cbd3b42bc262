package org.juncta.study.services;

import java.util.List;
import org.juncta.api.Provider;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.Solver;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.mesh.SkeletonLoader;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.SurfaceCurrents;
import org.juncta.api.source.Source;

/**
 * A kind of service that the pipeline uses.
 *
 * @param noun what messages call one
 * @param bundle the bundle that usually supplies it; a final dot stands for the provider's name
 */
public record Kind<T>(Class<T> type, String noun, String bundle) {
  public static final Kind<SkeletonLoader> LOADER =
      new Kind<>(SkeletonLoader.class, "mesh loader", "org.juncta.mesh");
  public static final Kind<Assembler> ASSEMBLER =
      new Kind<>(Assembler.class, "assembler", "org.juncta.assembly");
  public static final Kind<Formulation> FORMULATION =
      new Kind<>(Formulation.class, "formulation", "org.juncta.formulation.");
  public static final Kind<Regulariser> REGULARISER =
      new Kind<>(Regulariser.class, "regulariser", "org.juncta.regulariser");
  public static final Kind<Solver> SOLVER = new Kind<>(Solver.class, "solver", "org.juncta.solver");
  public static final Kind<Source> SOURCE = new Kind<>(Source.class, "source", "org.juncta.source");
  public static final Kind<MaterialModel> MATERIAL =
      new Kind<>(MaterialModel.class, "material", "org.juncta.material");
  public static final Kind<Output> OUTPUT = new Kind<>(Output.class, "output", "org.juncta.post");
  public static final Kind<NearFields> NEAR_FIELDS =
      new Kind<>(NearFields.class, "near-field service", "org.juncta.post");
  public static final Kind<SurfaceCurrents> SURFACE_CURRENTS =
      new Kind<>(SurfaceCurrents.class, "surface-current service", "org.juncta.post");

  /** Those that users pick by name. */
  public static final List<Kind<? extends Provider>> NAMED =
      List.of(FORMULATION, REGULARISER, SOLVER, SOURCE, MATERIAL, OUTPUT);

  boolean hasBundleForEachName() {
    return bundle.endsWith(".");
  }
}
