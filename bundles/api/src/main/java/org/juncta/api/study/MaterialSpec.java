package org.juncta.api.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.juncta.algebra.Complex;

/**
 * A material for a {@link CaseBuilder}. ε and μ are relative, and loss is a negative imaginary
 * part.
 *
 * @param keys what a case file would say of it, with values as {@link CaseBuilder#set} takes them
 */
public record MaterialSpec(Map<String, Object> keys) {
  /** Makes a domain a conducting body, and a surface a conducting sheet. */
  public static final MaterialSpec PERFECT_CONDUCTOR = of("pec", true);

  public MaterialSpec {
    keys = Collections.unmodifiableMap(new LinkedHashMap<>(keys));
  }

  /** A material of any one key, such as {@code file} or that of a plug-in. */
  public static MaterialSpec of(String key, Object value) {
    return new MaterialSpec(Map.of(key, value));
  }

  public static MaterialSpec epsilon(double epsilon) {
    return of("epsilon", epsilon);
  }

  public static MaterialSpec epsilon(Complex epsilon) {
    return of("epsilon", epsilon);
  }

  /** The refractive index n − ik, where the extinction k is positive for loss. */
  public static MaterialSpec index(double n, double extinction) {
    return of("index", n).with("extinction", extinction);
  }

  /** For a surface, in ohms per square. */
  public static MaterialSpec sheetImpedance(Complex ohms) {
    return of("sheet-impedance", ohms);
  }

  /** For a domain, which then holds no field. */
  public static MaterialSpec surfaceImpedance(Complex ohms) {
    return of("surface-impedance", ohms);
  }

  public MaterialSpec withMu(Complex mu) {
    return with("mu", mu);
  }

  public MaterialSpec withLossTangent(double tangent) {
    return with("loss-tangent", tangent);
  }

  /** In siemens per metre. */
  public MaterialSpec withConductivity(double conductivity) {
    return with("conductivity", conductivity);
  }

  /** This with any further key, such as {@code drude}. */
  public MaterialSpec with(String key, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(keys);
    more.put(key, value);
    return new MaterialSpec(more);
  }
}
