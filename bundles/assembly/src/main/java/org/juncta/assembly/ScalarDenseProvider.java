package org.juncta.assembly;

import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.ScalarDenseKernels;
import org.osgi.service.component.annotations.Component;

/** The dense kernels for a JVM without the Vector API. */
@Component(service = DenseKernels.class)
public final class ScalarDenseProvider extends ScalarDenseKernels {}
