package org.juncta.it;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** A test that is left out by default, so that the rest fit twenty minutes on two slow cores. */
@Target({ElementType.METHOD, ElementType.TYPE})
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfEnvironmentVariable(
    named = "JUNCTA_LONG_RUNS",
    matches = "1",
    disabledReason = "a long run, which JUNCTA_LONG_RUNS=1 includes")
public @interface LongRun {}
