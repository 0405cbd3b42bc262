package org.juncta.api.feature;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Marks a provider that sees currents only as samples or as matrices. By default it then takes
 * {@link Feature#CURVED} and {@link Feature#HIGHER_ORDER}.
 */
@ConsumerType
public interface AnyElement {}
