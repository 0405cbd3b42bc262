package org.juncta.api.feature;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Marks a provider that sees currents only as samples or as matrices. By default it then takes
 * {@link Feature#CURVED}, {@link Feature#HIGHER_ORDER} and {@link Feature#LOADS}.
 */
@ConsumerType
public interface AnyElement {}
