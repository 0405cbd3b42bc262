package org.juncta.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.study.Case;
import org.juncta.api.study.Study;
import org.juncta.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.test.common.annotation.InjectService;

/** Keeps the published schema in step with what the running bundles accept. */
class CaseSchemaTest {
  private static final String LIST_START = "Known here: ";

  @InjectService Study study;

  private final Settings schema =
      Document.read(Folders.checkout("docs/case.schema.json")).settings();

  /** Each is a place in a case, where ? stands for a map. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mesh       | ?                  | mesh",
        "frequency  | ?                  | frequency",
        "background | ?                  | background",
        "materials  | {big: ?}           | materials *",
        "materials  | {big: {drude: ?}}  | materials * drude",
        "materials  | {big: {lorentz: ?}}| materials * lorentz",
        "materials  | {big: {debye: ?}}  | materials * debye",
        "sources    | {plane-wave: ?}    | sources plane-wave",
        "formulation| {kind: ql, zzz: 1} | formulation",
        "regulariser| {kind: galerkin, zzz: 1} | regulariser",
        "solver     | ?                  | solver",
        "operators  | ?                  | operators",
        "outputs    | {rcs: ?}           | outputs rcs"
      })
  void sectionHasTheSameKeys(String key, String yaml, String schemaPath) {
    assertEquals(acceptedKeys(key, yaml.replace("?", "{zzz: 1}")), keysAt(schemaPath.split(" ")));
  }

  @Test
  void topLevelHasTheSameKeys() {
    assertEquals(acceptedKeys("zzz", "1"), keysAt());
  }

  @Test
  void namesInTheSchemaAreOnOffer() {
    Map<String, List<String>> offered = study.providers();
    assertEquals(new TreeSet<>(offered.get("source")), keysAt("sources"));
    assertTrue(offered.get("output").containsAll(keysAt("outputs")));
    for (String kind : List.of("formulation", "regulariser", "solver")) {
      Set<String> suggested = new TreeSet<>();
      for (Settings form : forms(schema.get("properties").get(kind))) {
        form.get("examples").items().forEach(name -> suggested.add(name.text()));
      }
      suggested.remove("auto");
      assertTrue(!suggested.isEmpty() && offered.get(kind).containsAll(suggested), kind);
    }
  }

  /** The keys that the refusal of an unknown one lists. */
  private Set<String> acceptedKeys(String key, String yaml) {
    Case input = study.read(Folders.checkout("examples/two-cubes/case.yaml")).with(key, yaml);
    String said =
        assertThrows(BadInputException.class, () -> study.check(input, Monitor.SILENT))
            .getMessage();
    assertTrue(said.contains(LIST_START), said);
    String list = said.substring(said.indexOf(LIST_START) + LIST_START.length());
    return new TreeSet<>(List.of(list.split(", ")));
  }

  private Set<String> keysAt(String... path) {
    Settings map = mapForm(schema);
    for (String key : path) {
      map =
          mapForm(
              key.equals("*") ? map.get("additionalProperties") : map.get("properties").get(key));
    }
    return new TreeSet<>(map.get("properties").keys());
  }

  private Settings mapForm(Settings node) {
    return forms(node).stream()
        .filter(form -> form.get("type").toString().equals("object"))
        .findFirst()
        .orElseThrow();
  }

  /** The alternatives of a schema, with references followed. */
  private List<Settings> forms(Settings node) {
    if (node.get("$ref").isPresent()) {
      Settings target = schema;
      for (String key : node.get("$ref").text().substring("#/".length()).split("/", -1)) {
        target = target.get(key);
      }
      return forms(target);
    }
    List<Settings> forms = new ArrayList<>(List.of(node));
    for (String combiner : List.of("anyOf", "allOf")) {
      node.get(combiner).items().forEach(item -> forms.addAll(forms(item)));
    }
    return forms;
  }
}
