package org.juncta.study.services;

import java.util.List;
import org.juncta.api.Provider;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.background.Layering;
import org.juncta.api.background.Repeating;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.Solver;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.mesh.SkeletonLoader;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Output;
import org.juncta.api.post.Preview;
import org.juncta.api.post.SurfaceCurrents;
import org.juncta.api.source.Source;
import org.juncta.api.strategy.Strategy;

/**
 * A kind of service that the pipeline uses.
 *
 * @param noun what messages call one
 * @param bundle the bundle that usually supplies it; a final dot stands for the provider's name
 */
public record ServiceKind<T>(Class<T> type, String noun, String bundle) {
  public static final ServiceKind<SkeletonLoader> LOADER =
      new ServiceKind<>(SkeletonLoader.class, "mesh loader", "org.juncta.mesh");
  public static final ServiceKind<Assembler> ASSEMBLER =
      new ServiceKind<>(Assembler.class, "assembler", "org.juncta.assembly");
  public static final ServiceKind<Layering> LAYERING =
      new ServiceKind<>(Layering.class, "layered background", "org.juncta.layers");
  public static final ServiceKind<Repeating> REPEATING =
      new ServiceKind<>(Repeating.class, "lattice", "org.juncta.lattice");
  public static final ServiceKind<Formulation> FORMULATION =
      new ServiceKind<>(Formulation.class, "formulation", "org.juncta.formulation.");
  public static final ServiceKind<Regulariser> REGULARISER =
      new ServiceKind<>(Regulariser.class, "regulariser", "org.juncta.regulariser");
  public static final ServiceKind<Solver> SOLVER =
      new ServiceKind<>(Solver.class, "solver", "org.juncta.solver");
  public static final ServiceKind<Source> SOURCE =
      new ServiceKind<>(Source.class, "source", "org.juncta.source");
  public static final ServiceKind<MaterialModel> MATERIAL =
      new ServiceKind<>(MaterialModel.class, "material", "org.juncta.material");
  public static final ServiceKind<Output> OUTPUT =
      new ServiceKind<>(Output.class, "output", "org.juncta.post");
  public static final ServiceKind<NearFields> NEAR_FIELDS =
      new ServiceKind<>(NearFields.class, "near-field service", "org.juncta.post");
  public static final ServiceKind<SurfaceCurrents> SURFACE_CURRENTS =
      new ServiceKind<>(SurfaceCurrents.class, "surface-current service", "org.juncta.post");

  public static final ServiceKind<Preview> PREVIEW =
      new ServiceKind<>(Preview.class, "preview", "org.juncta.report");
  public static final ServiceKind<Strategy> STRATEGY =
      new ServiceKind<>(Strategy.class, "strategy", "org.juncta.study");

  /** Those that users pick by name. */
  public static final List<ServiceKind<? extends Provider>> NAMED =
      List.of(FORMULATION, REGULARISER, SOLVER, SOURCE, MATERIAL, OUTPUT);

  boolean hasBundleForEachName() {
    return bundle.endsWith(".");
  }
}
