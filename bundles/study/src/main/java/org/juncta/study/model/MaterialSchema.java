package org.juncta.study.model;

import java.util.List;
import java.util.function.Predicate;
import org.juncta.api.Schema;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.material.MaterialModel.Stage;

/** The keys of materials, with these models. */
public record MaterialSchema(List<MaterialModel> models) {
  /** They hold for the map that they stand in, and all inside it. */
  public static final Schema SIGNS =
      Schema.MAP
          .with("gain", Schema.FLAG.about("Allows a medium that amplifies."))
          .with(
              "convention",
              Schema.TEXT.about(
                  "The time factor under which complex numbers are written: exp(+iwt) or exp(-iwt)."));

  static final Schema PLACE =
      Schema.MAP
          .with(
              "inside",
              Schema.VECTOR.oneOrMore().about("A point in the domain, or one in each of several."))
          .with(
              "bounded-by",
              Schema.QUANTITY.oneOrMore().about("The surface groups around the domain."));

  static final Schema LAYER = Schema.MAP.with("thickness", Schema.QUANTITY);

  /** The keys of a medium, before their rules. */
  Schema mediumKeys() {
    Schema map = Schema.MAP;
    for (MaterialModel model : models) {
      map =
          map.with(model.name(), model.schema().at(model.name()).named("material-" + model.name()));
      for (String key : model.companions()) {
        map = map.with(key, model.schema().at(key).named("material-" + key));
      }
    }
    return map.withKeysOf(SIGNS);
  }

  private Schema medium() {
    Schema map = mediumKeys().atLeastOneOf(names(model -> true));
    for (Stage stage : List.of(Stage.PERMEABILITY, Stage.PERMITTIVITY)) {
      String[] rivals = names(model -> model.stage() == stage);
      map = rivals.length > 1 ? map.atMostOneOf(rivals) : map;
    }
    for (String key :
        models.stream().flatMap(model -> model.companions().stream()).distinct().toList()) {
      map = map.where(key, names(model -> model.companions().contains(key)));
    }
    return map;
  }

  private String[] names(Predicate<MaterialModel> test) {
    return models.stream().filter(test).map(MaterialModel::name).toArray(String[]::new);
  }

  public Schema background() {
    Schema layer =
        medium()
            .withKeysOf(LayerList.PLACE)
            .or(LayerList.PLACE.needing(Impedances.PERFECT, Schema.FLAG))
            .or(Schema.choice(List.of("vacuum", Impedances.PERFECT)));
    return medium()
        .named("medium")
        .or(Schema.choice(List.of("vacuum")))
        .or(SIGNS.needing(LayerList.KEY, layer.list(2, LayerList.MOST).about("From -z to +z.")));
  }

  public Schema bodies() {
    Schema ofBody =
        Schema.COMPLEX
            .or(medium().named("medium"))
            .about(
                "Makes a body with no field inside: ohms, or the medium whose skin it stands for.");
    Schema ofSheet =
        Schema.COMPLEX
            .or(medium().needing("thickness", LAYER.at("thickness")))
            .about("Makes a surface group a sheet: ohms per square, or a medium with a thickness.");
    return Schema.mapOf(
            Schema.choice(List.of("vacuum", Impedances.PERFECT))
                .or(
                    medium()
                        .withKeysOf(PLACE)
                        .with(Impedances.PERFECT, Schema.choice(List.of(false))))
                .or(Impedances.CONDUCTOR)
                .or(Impedances.BODY.with(Impedances.OF_BODY, ofBody))
                .or(Impedances.SHEET.with(Impedances.OF_SHEET, ofSheet)))
        .about("By group name or number; \"*\" is every other bounded domain.");
  }
}
