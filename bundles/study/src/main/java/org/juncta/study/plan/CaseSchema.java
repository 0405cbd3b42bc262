package org.juncta.study.plan;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.juncta.api.Provider;
import org.juncta.api.Schema;
import org.juncta.api.formulation.Configurable;
import org.juncta.study.model.Fineness;
import org.juncta.study.model.Geometry;
import org.juncta.study.model.MaterialSchema;
import org.juncta.study.model.Periods;
import org.juncta.study.model.Spectrum;
import org.juncta.study.services.ServiceKind;
import org.juncta.study.services.Services;

/** Gathers what each reader of a case says of its keys. */
public record CaseSchema(Services services) {
  /** The top level. What depends on the running providers is left open here. */
  static final Schema TOP =
      Schema.MAP
          .needing(
              "geometry",
              Schema.TEXT.oneOrMore().about("Mesh or CAD files, relative to this file."))
          .with("unit", Schema.TEXT.about("Of the geometry and of every bare length, such as mm."))
          .with("mesh", Geometry.MESH)
          .withKeysOf(Fineness.KEYS)
          .withKeysOf(Spectrum.SCHEMA)
          .with("background", Schema.ANY)
          .with(Periods.KEY, Periods.SCHEMA)
          .with("materials", Schema.ANY)
          .withKeysOf(MaterialSchema.SIGNS)
          .with("sources", Schema.ANY)
          .with("ports", Schema.ANY)
          .with("loads", Schema.ANY)
          .with("sweep", Schema.ANY)
          .with("formulation", Schema.ANY)
          .with("regulariser", Schema.ANY)
          .with("solver", Schema.ANY)
          .with("operators", Method.OPERATORS.or(Method.OPERATORS.at("storage")))
          .with("outputs", Schema.ANY)
          .with("description", Schema.TEXT.about("Free text."))
          .with("$schema", Schema.TEXT);

  public Schema whole() {
    MaterialSchema materials = new MaterialSchema(sorted(ServiceKind.MATERIAL));
    String[] spectrum = Spectrum.KEYS.toArray(String[]::new);
    Schema gap =
        services.find(ServiceKind.SOURCE, Sources.GAP).map(Provider::schema).orElse(Schema.ANY);
    Schema sweep = Schema.MAP;
    for (Provider strategy : sorted(ServiceKind.STRATEGY)) {
      sweep = sweep.withKeysOf(strategy.schema());
    }
    return TOP.with(
            "ports",
            Lumped.PORT
                .needing(Sources.GAP, gap)
                .oneOrMore()
                .about("Each is driven in turn, with the others matched."))
        .with("loads", Lumped.LOAD.needing("gap", gap).oneOrMore())
        .with("sweep", sweep)
        .with("background", materials.background())
        .with("materials", materials.bodies())
        .with(
            "sources",
            named(ServiceKind.SOURCE, Schema.NULL)
                .withOneKey()
                .named("source")
                .or(names(ServiceKind.SOURCE))
                .oneOrMore()
                .about("Each is solved on its own."))
        .with("formulation", section(ServiceKind.FORMULATION, Method.FORMULATION, Method.AUTO))
        .with("regulariser", section(ServiceKind.REGULARISER, Method.REGULARISER))
        .with("solver", section(ServiceKind.SOLVER, Method.SOLVER))
        .with(
            "outputs",
            named(ServiceKind.OUTPUT, Schema.FLAG.or(Schema.NULL).named("switch"))
                .named("outputs")
                .or(names(ServiceKind.OUTPUT))
                .oneOrMore())
        .atMostOneOf(spectrum)
        .where("materials", spectrum)
        .about("A case for Juncta.");
  }

  private <T extends Provider> List<T> sorted(ServiceKind<T> kind) {
    return services.all(kind).stream().sorted(Comparator.comparing(Provider::name)).toList();
  }

  private Schema names(ServiceKind<? extends Provider> kind, String... further) {
    return Schema.choice(Stream.concat(Stream.of(further), services.names(kind).stream()).toList());
  }

  /** A map from the providers' names to their settings, or to what may stand in their place. */
  private Schema named(ServiceKind<? extends Provider> kind, Schema otherwise) {
    Schema map = Schema.MAP;
    for (Provider provider : sorted(kind)) {
      map = map.with(provider.name(), provider.schema().or(otherwise));
    }
    return map;
  }

  private Schema section(ServiceKind<? extends Provider> kind, Schema common, String... further) {
    Schema map = common.with("kind", names(kind, further));
    for (Provider provider : sorted(kind)) {
      for (String key : provider instanceof Configurable<?> own ? own.keys() : List.<String>of()) {
        map = map.with(key, provider.schema().at(key));
      }
    }
    return map.or(map.at("kind"));
  }
}
