package org.juncta.material;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.settings.Document;
import org.juncta.settings.TextFiles;
import org.osgi.service.component.annotations.Component;

/** A material from a file: refractiveindex.info's YAML, or a table. */
@Component
public final class MaterialFile implements MaterialModel {
  @Override
  public String name() {
    return "file";
  }

  @Override
  public Schema schema() {
    return Schema.MAP
        .with(name(), Schema.TEXT.about("A refractiveindex.info record, or a table."))
        .with("columns", Schema.TEXT.oneOrMore().about("Headings in place of the table's own."))
        .with("lossless", Schema.FLAG.about("Leaves out the file's loss."));
  }

  @Override
  public Stage stage() {
    return Stage.PERMITTIVITY;
  }

  @Override
  public List<String> companions() {
    return List.of("columns", "lossless");
  }

  @Override
  public Effect read(Settings material) {
    Settings place = material.get(name());
    Path file = place.path();
    if (!Files.isRegularFile(file)) {
      throw place.error((Files.exists(file) ? "not a file: " : "no such file: ") + file);
    }
    String text = TextFiles.read(file);
    Settings columns = material.get("columns");
    boolean isYaml = file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml");
    if (isYaml && columns.isPresent()) {
      throw columns.error("is for tables, and " + file + " is YAML");
    }
    Map<Property, Curve> curves =
        isYaml
            ? IndexDatabase.read(Document.parse(text, file.toString(), Path.of("")).settings())
            : new MaterialTable(file.toString(), columns).read(text);
    if (curves.containsKey(Property.MU) && material.get("mu").isPresent()) {
      throw material.get("mu").error(file + " gives mu already");
    }
    Settings lossless = material.get("lossless");
    return new Dispersion(curves, lossless.isPresent() && lossless.flag(), file, place);
  }
}
