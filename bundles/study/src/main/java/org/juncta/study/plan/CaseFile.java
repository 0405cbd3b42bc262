package org.juncta.study.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.api.Settings;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.study.Case;
import org.juncta.settings.Document;
import org.juncta.settings.Spelling;
import org.juncta.study.model.Spectrum;

/**
 * A YAML document, with the few rules that make overrides do what a user means.
 *
 * @param inputs files that belong to it although it does not name them, such as its own
 * @param solution the solution file that it was read from
 * @param mesh what a host gave in place of the key {@code geometry}
 */
public record CaseFile(
    Document document,
    boolean allowsShell,
    List<Path> inputs,
    Optional<Path> solution,
    Optional<HostMesh> mesh)
    implements Case {
  private static final Set<String> NAMED_BY_USER = Set.of("materials", "parameters");

  public CaseFile(Document document) {
    this(document, false, List.of(), Optional.empty(), Optional.empty());
  }

  /** The case that a solution file holds. */
  public static Case storedIn(Path solution, Document document) {
    return new CaseFile(document, false, List.of(), Optional.of(solution), Optional.empty());
  }

  /** The case itself, or an empty one for a case of the caller's own class. */
  public static CaseFile of(Case input) {
    return input instanceof CaseFile file
        ? file
        : new CaseFile(Document.parse("", "the case", Path.of("")));
  }

  /** The case as if its file lay in a folder. */
  public static Case movedTo(Path folder, Case input) {
    return new CaseFile(of(input).document.in(folder));
  }

  /** The case's settings, with the keys of the top level checked. */
  public static Settings checked(Case input) {
    Settings root = input.settings();
    CaseSchema.TOP.checkKeys(root);
    root.converted(Complex.ONE);
    return root;
  }

  @Override
  public Settings settings() {
    return document.settings();
  }

  @Override
  public Case with(String keyPath, String yaml) {
    List<String> keys = Document.keysOf(keyPath);
    String top = keys.get(0);
    Document base = document;
    if (Spelling.find(top, Spectrum.KEYS).isPresent()) {
      for (String rival : Spectrum.KEYS) {
        base = Spelling.same(rival, top) ? base : base.with(List.of(rival), "", NAMED_BY_USER);
      }
    } else if (keys.size() > 1) {
      base = withLongForm(top);
    }
    return new CaseFile(base.with(keys, yaml, NAMED_BY_USER), allowsShell, inputs, solution, mesh);
  }

  @Override
  public Case withMesh(HostMesh given) {
    Document bare = document.with(List.of("geometry"), "", NAMED_BY_USER);
    return new CaseFile(bare, allowsShell, inputs, solution, Optional.of(given));
  }

  /** Spells out a short form or a default, so that a key inside it can be set. */
  private Document withLongForm(String top) {
    Settings old = settings().get(top);
    String longForm = null;
    if (Spelling.same(top, "sources") && !old.isList()) {
      longForm = "[" + (old.isMap() ? old : old.isPresent() ? old + ": " : Sources.DEFAULT) + "]";
    } else if (old.isPresent() && !old.isMap() && !old.isList()) {
      longForm =
          Spelling.find(top, Section.MAIN_KEYS.keySet())
              .map(key -> "{" + Section.MAIN_KEYS.get(key) + ": " + old + "}")
              .orElse(null);
    }
    return longForm == null ? document : document.with(List.of(top), longForm, NAMED_BY_USER);
  }

  @Override
  public Case workingIn(Path directory) {
    return new CaseFile(document.workingIn(directory), allowsShell, inputs, solution, mesh);
  }

  @Override
  public Case allowingShell() {
    return new CaseFile(document, true, inputs, solution, mesh);
  }

  @Override
  public Case sparing(Path input) {
    return new CaseFile(
        document,
        allowsShell,
        Stream.concat(inputs.stream(), Stream.of(input)).toList(),
        solution,
        mesh);
  }

  @Override
  public String toString() {
    return document.toString();
  }
}
