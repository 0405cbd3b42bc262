package org.juncta.api.feature;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Marks a provider that also knows that a skeleton may be one cell of a lattice. By default it then
 * takes {@link Feature#LATTICE} too.
 */
@ConsumerType
public interface AnyLattice extends AnyLayers {}
