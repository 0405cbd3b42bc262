package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The published schema is the running bundles' own, and judges a case as they do. */
class SchemaTest {
  private static final Path PUBLISHED = Folders.checkout("docs/case.schema.json");

  private static final String VALIDATE =
      """
      import json, sys, jsonschema, yaml
      schema = json.load(open(sys.argv[1]))
      jsonschema.Draft7Validator.check_schema(schema)
      for name in sys.argv[2:]:
          print(jsonschema.Draft7Validator(schema).is_valid(yaml.safe_load(open(name))))
      """;

  @TempDir Path folder;

  @Test
  void thePublishedFileIsWhatTheCommandPrints() throws IOException {
    assertEquals(
        Files.readString(PUBLISHED),
        Launch.light(folder).run("schema").expect(0).out(),
        "run ./juncta schema > docs/case.schema.json");
  }

  private List<Boolean> validity(List<Path> cases) {
    Stream<Object> arguments = Stream.concat(Stream.of("-c", VALIDATE, PUBLISHED), cases.stream());
    return Programs.pythonWith("jsonschema, yaml", folder)
        .run(arguments.toArray())
        .expect(0)
        .out()
        .lines()
        .map(Boolean::valueOf)
        .toList();
  }

  @Test
  void itAgreesWithTheParser() throws IOException {
    Path faults = Folders.checkout("integration-tests/src/test/resources/faults/schema");
    List<Path> cases;
    try (Stream<Path> files = Files.list(faults)) {
      cases = files.sorted().toList();
    }
    List<Boolean> valid = validity(cases);
    for (int i = 0; i < cases.size(); i++) {
      assertEquals(
          valid.get(i) ? 0 : 2,
          Launch.light(folder).run("check", cases.get(i)).status(),
          cases.get(i).toString());
    }
    assertEquals(1, Collections.frequency(valid, true));
  }

  @Test
  void everyExampleIsValid() throws IOException {
    List<Path> cases = new ArrayList<>();
    for (String home :
        List.of(
            "examples",
            "benchmarks/accuracy",
            "benchmarks/austin",
            "integration-tests/src/test/resources/faults")) {
      try (Stream<Path> files = Files.walk(Folders.checkout(home))) {
        files
            .filter(
                file ->
                    file.endsWith("case.yaml")
                        || (home.startsWith("bench") && file.toString().endsWith(".yaml")))
            .forEach(cases::add);
      }
    }
    List<Boolean> valid = validity(cases);
    assertEquals(
        List.of(),
        IntStream.range(0, cases.size()).filter(i -> !valid.get(i)).mapToObj(cases::get).toList());
  }

  @Test
  void anUnknownTagIsRefused() throws IOException {
    Files.writeString(
        folder.resolve("case.yaml"), "geometry: a.msh\nmaterials: !include glass.yaml\n");
    Launch.light(folder)
        .run("check", "case.yaml")
        .expect(2)
        .says("line 2", "the YAML tag '!include'");
  }
}
