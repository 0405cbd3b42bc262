package org.juncta.api.post;

import java.util.Map;
import java.util.Optional;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;

/**
 * One frequency's system, opened up for study.
 *
 * @param factors see {@link Formulation#factors}
 * @param unknowns see {@link Formulation#unknowns}
 * @param solution a column for each source of the case
 */
public record Equations(
    LinearSystem system,
    Map<String, LinearOperator> factors,
    Optional<SparseMatrix> unknowns,
    ComplexMatrix solution) {}
