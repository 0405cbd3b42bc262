package org.juncta.api.feature;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Marks a provider that also takes nothing for granted of the medium around the bodies. By default
 * it then takes {@link Feature#LAYERS} too.
 */
@ConsumerType
public interface AnyLayers extends AnyElement {}
