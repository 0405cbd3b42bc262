package org.juncta.study.host;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.Complex;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.study.Case;
import org.juncta.api.study.CaseBuilder;
import org.juncta.api.study.MaterialSpec;
import org.juncta.geometry.Vector3;
import org.juncta.settings.JsonWriter;

/** Turns typed calls into the keys of a case, so that one reader checks both. */
public final class TypedCase implements CaseBuilder {
  private Case input;
  // Each edit copies the map that it changes, and a case may have thousands of these.
  private final Map<String, Object> materials = new LinkedHashMap<>();
  private final List<Object> sources = new ArrayList<>();
  private final Map<String, Object> outputs = new LinkedHashMap<>();
  private final List<Map.Entry<String, Object>> overrides = new ArrayList<>();

  public TypedCase(Case empty) {
    input = empty;
  }

  @Override
  public CaseBuilder unit(String unit) {
    return put("unit", unit);
  }

  @Override
  public CaseBuilder frequencies(double... hertz) {
    return put("frequency", hertz);
  }

  @Override
  public CaseBuilder wavelengths(double... lengths) {
    return put("wavelength", lengths);
  }

  @Override
  public CaseBuilder material(int tag, MaterialSpec material) {
    return tag == HostMesh.BACKGROUND
        ? put("background", material)
        : material(Integer.toString(tag), material);
  }

  @Override
  public CaseBuilder material(String name, MaterialSpec material) {
    materials.put(name, PlainValues.of("materials." + name, material));
    return this;
  }

  @Override
  public CaseBuilder planeWave(Vector3 direction, ComplexVector3 polarisation) {
    return source("plane-wave", Map.of("direction", direction, "polarisation", polarisation));
  }

  @Override
  public CaseBuilder dipole(Vector3 position, ComplexVector3 moment) {
    return source("dipole", Map.of("position", position, "moment", moment));
  }

  @Override
  public CaseBuilder voltageGap(Vector3 position, Vector3 direction, Complex volts) {
    return source(
        "voltage-gap", Map.of("position", position, "direction", direction, "voltage", volts));
  }

  @Override
  public CaseBuilder source(String kind, Map<String, ?> keys) {
    sources.add(PlainValues.of("sources[" + sources.size() + "]", Map.of(kind, keys)));
    return this;
  }

  @Override
  public CaseBuilder formulation(String name) {
    return put("formulation", name);
  }

  @Override
  public CaseBuilder regulariser(String name) {
    return put("regulariser", name);
  }

  @Override
  public CaseBuilder solver(String name) {
    return put("solver.kind", name);
  }

  @Override
  public CaseBuilder tolerance(double tolerance) {
    return put("solver.tolerance", tolerance);
  }

  @Override
  public CaseBuilder maxIterations(int iterations) {
    return put("solver.max-iterations", iterations);
  }

  @Override
  public CaseBuilder refine(int times) {
    return put("mesh.refine", times);
  }

  @Override
  public CaseBuilder output(String name, boolean wanted) {
    outputs.put(name, wanted);
    return this;
  }

  @Override
  public CaseBuilder output(String name, Map<String, ?> keys) {
    outputs.put(name, PlainValues.of("outputs." + name, keys));
    return this;
  }

  @Override
  public CaseBuilder set(String keyPath, Object value) {
    overrides.add(Map.entry(keyPath, PlainValues.of(keyPath, value)));
    return this;
  }

  @Override
  public Case build() {
    Case built = materials.isEmpty() ? input : with(input, "materials", materials);
    built = sources.isEmpty() ? built : with(built, "sources", sources);
    built = outputs.isEmpty() ? built : with(built, "outputs", outputs);
    for (Map.Entry<String, Object> override : overrides) {
      built = with(built, override.getKey(), override.getValue());
    }
    return built;
  }

  private CaseBuilder put(String keyPath, Object value) {
    input = with(input, keyPath, PlainValues.of(keyPath, value));
    return this;
  }

  private static Case with(Case base, String keyPath, Object plain) {
    return base.with(keyPath, JsonWriter.text(plain));
  }
}
