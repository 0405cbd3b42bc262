package org.juncta.api.assembly;

/**
 * Some blocks of a symmetric form: each group of functions with itself, and with its neighbours.
 *
 * @param groups every function is in one
 * @param neighbours for each group, in rising order. Each is its own, and its neighbours' too.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Vicinity(int[][] groups, int[][] neighbours) {}
