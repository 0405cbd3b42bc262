package org.juncta.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Describes a value of a case file. The parser takes its keys from here, and {@code juncta schema}
 * publishes the same as a JSON Schema. Immutable.
 */
public final class Schema {
  public static final Schema ANY = of(Map.of());
  public static final Schema NULL = of(Map.of("type", "null"));
  public static final Schema FLAG = of(Map.of("type", "boolean"));
  public static final Schema TEXT = of(Map.of("type", "string"));

  /** YAML 1.1, which many editors follow, takes 1e-3 for text. */
  public static final Schema NUMBER =
      of(Map.of("type", List.of("number", "string"), "pattern", "^[-+]?[0-9.]+([eE][-+]?[0-9]+)?$"))
          .named("number");

  public static final Schema QUANTITY =
      of(Map.of("type", List.of("number", "string")))
          .about("A number, with or without a unit.")
          .named("quantity");

  public static final Schema COMPLEX =
      of(Map.of("type", List.of("number", "string")))
          .about("A number such as 4 or 4-0.1i.")
          .named("complex");

  /** Three lengths, or three complex numbers. */
  public static final Schema VECTOR = QUANTITY.list(3, 3).named("vector");

  /** A map that has no keys yet. */
  public static final Schema MAP = of(Map.of("type", "object", "additionalProperties", false));

  public static final Schema RANGE =
      MAP.needing("from", QUANTITY)
          .needing("to", QUANTITY)
          .with("step", QUANTITY)
          .with("count", integer(1, 1_000_000))
          .exactlyOneOf("step", "count");

  /** What {@link Settings#numbers} reads. */
  public static final Schema VALUES =
      QUANTITY.or(RANGE).or(reference("values").list(1, 1_000_000)).named("values");

  /** JSON Schema's keywords, whose values may hold further schemas. */
  private final Map<String, Object> keywords;

  private final Map<String, Schema> keys;
  private final String name;

  private Schema(Map<String, Object> keywords, Map<String, Schema> keys, String name) {
    this.keywords = keywords;
    this.keys = keys;
    this.name = name;
  }

  private static Schema of(Map<String, ?> keywords) {
    return new Schema(new TreeMap<>(keywords), Map.of(), "");
  }

  public static Schema integer(int least, int most) {
    return of(Map.of("type", "integer", "minimum", least, "maximum", most));
  }

  public static Schema number(double least, double most) {
    return of(Map.of("allOf", List.of(NUMBER), "minimum", least, "maximum", most));
  }

  public static Schema choice(List<?> values) {
    return of(Map.of("enum", List.copyOf(values)));
  }

  /** A map whose keys are the user's own. */
  public static Schema mapOf(Schema values) {
    return MAP.setting("additionalProperties", values);
  }

  /** Stands for the schema that is {@link #named} so elsewhere, which may be one around it. */
  public static Schema reference(String name) {
    return of(Map.of("$ref", "#/definitions/" + name));
  }

  /** The same, to be written out once however often it is used. */
  public Schema named(String other) {
    return new Schema(keywords, keys, other);
  }

  /** With a sentence for an editor to show. */
  public Schema about(String description) {
    return (name.isEmpty() && !keywords.containsKey("$ref")
            ? this
            : of(Map.of("allOf", List.of(this))))
        .setting("description", description);
  }

  /** This map with a further key, or with another value for one that it has. */
  public Schema with(String key, Schema value) {
    Map<String, Schema> more = new LinkedHashMap<>(keys);
    more.put(key, value);
    return new Schema(keywords, more, "");
  }

  /** The same for all the keys of another map, without its rules. */
  public Schema withKeysOf(Schema other) {
    Map<String, Schema> more = new LinkedHashMap<>(keys);
    more.putAll(other.keys);
    return new Schema(keywords, more, "");
  }

  /** The same for a key that must be given. */
  public Schema needing(String key, Schema value) {
    return with(key, value).adding("required", key);
  }

  public Schema exactlyOneOf(String... rivals) {
    return adding("allOf", Map.of("oneOf", each(rivals)));
  }

  public Schema atMostOneOf(String... rivals) {
    return adding(
        "allOf",
        Map.of("if", Map.of("anyOf", each(rivals)), "then", Map.of("oneOf", each(rivals))));
  }

  /** Where {@code key} is given, one of the others must be. */
  public Schema where(String key, String... others) {
    return adding("allOf", Map.of("if", each(key).get(0), "then", Map.of("anyOf", each(others))));
  }

  public Schema atLeastOneOf(String... some) {
    return adding("allOf", Map.of("anyOf", each(some)));
  }

  /** This map with just one of its keys. */
  public Schema withOneKey() {
    return setting("minProperties", 1).setting("maxProperties", 1);
  }

  private static List<Map<String, List<String>>> each(String... keys) {
    return Stream.of(keys).map(key -> Map.of("required", List.of(key))).toList();
  }

  public Schema or(Schema other) {
    boolean isChoice = name.isEmpty() && keywords.keySet().equals(Set.of("anyOf"));
    return (isChoice ? this : ANY.adding("anyOf", this)).adding("anyOf", other);
  }

  public Schema list(int least, int most) {
    return of(Map.of("type", "array", "items", this, "minItems", least, "maxItems", most));
  }

  /** One of these, or a list of them. */
  public Schema oneOrMore() {
    return or(of(Map.of("type", "array", "items", this)));
  }

  /** Those of a map, in their order. */
  public List<String> keys() {
    return List.copyOf(keys.keySet());
  }

  /** {@link #ANY} for a key that this does not describe. */
  public Schema at(String key) {
    return keys.getOrDefault(key, ANY);
  }

  /** Refuses any key that this map lacks. The values are left to whoever reads them. */
  public void checkKeys(Settings given) {
    given.allowOnly(keys.keySet().toArray(String[]::new));
  }

  private Schema setting(String keyword, Object value) {
    Map<String, Object> more = new TreeMap<>(keywords);
    more.put(keyword, value);
    return new Schema(more, keys, "");
  }

  private Schema adding(String keyword, Object item) {
    List<Object> items = new ArrayList<>((List<?>) keywords.getOrDefault(keyword, List.of()));
    items.add(item);
    return setting(keyword, items);
  }

  /** A JSON Schema of draft 7, as maps, lists and plain values. */
  public Map<String, Object> toJson() {
    Map<String, Object> definitions = new TreeMap<>();
    Map<String, Object> json =
        new LinkedHashMap<>(Map.of("$schema", "http://json-schema.org/draft-07/schema#"));
    json.putAll(spelled(definitions));
    json.put("definitions", definitions);
    return json;
  }

  private Map<String, Object> spelled(Map<String, Object> definitions) {
    Map<String, Object> json = new LinkedHashMap<>();
    keywords.forEach((keyword, value) -> json.put(keyword, plain(value, definitions)));
    if (!keys.isEmpty()) {
      Map<String, Object> properties = new LinkedHashMap<>();
      keys.forEach((key, value) -> properties.put(key, plain(value, definitions)));
      json.put("properties", properties);
    }
    return json;
  }

  private static Object plain(Object value, Map<String, Object> definitions) {
    if (value instanceof Schema schema && !schema.name.isEmpty()) {
      definitions.put(schema.name, schema.spelled(definitions));
      return reference(schema.name).keywords;
    }
    if (value instanceof Schema schema) {
      return schema.spelled(definitions);
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Object> sorted = new TreeMap<>();
      map.forEach((key, item) -> sorted.put(key.toString(), plain(item, definitions)));
      return sorted;
    }
    return value instanceof List<?> list
        ? list.stream().map(item -> plain(item, definitions)).toList()
        : value;
  }
}
