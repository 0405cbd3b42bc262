package org.juncta.shell;

import java.nio.file.Path;
import java.util.List;
import org.juncta.api.study.Case;
import org.juncta.api.study.Study;

/** The commands that load and change a case. Each gives the new case, and makes it current. */
record CaseVerbs(ServiceLookup services) {

  List<Verb> all() {
    return List.of(
        new Verb(
            "load CASE.yaml | GEOMETRY...",
            "Reads a case, or starts one from a mesh or model",
            this::load),
        new Verb(
            "case [CASE]",
            "Gives the current case, or makes another one current",
            call -> call.keep(call.last(call.input()))),
        new Verb(
            "set [CASE] KEY.PATH VALUE",
            "Sets any key of the case file; ~ removes it",
            call -> set(call, call.input(), call.text())),
        new Verb(
            "material [CASE] NAME VALUE",
            "Sets a material: a permittivity, pec, or a map such as [index=1.5]",
            CaseVerbs::material),
        new Verb(
            "source [CASE] SOURCE...",
            "Replaces the sources, as in 'plane-wave: {direction: [0, 0, 1], polarisation: [1, 0,"
                + " 0]}'",
            CaseVerbs::sources),
        setter("frequency", "Sets the frequency, such as '2.4 GHz', or a list of them"),
        setter("wavelength", "Sets the wavelength in vacuum, such as '600 nm'"),
        setter("wavenumber", "Sets the wavenumber in vacuum, per unit"),
        chooser(ProviderSection.FORMULATION),
        chooser(ProviderSection.REGULARISER),
        chooser(ProviderSection.SOLVER));
  }

  private Case load(Call call) {
    List<Path> files = call.rest().stream().map(call::resolve).toList();
    if (files.isEmpty()) {
      throw call.misuse("a file is needed");
    }
    if (files.get(0).toString().endsWith(".juncta")) {
      throw call.misuse("a solution file is read by bem:open");
    }
    boolean isCase = files.size() == 1 && Case.isFile(files.get(0));
    Study study = services.study();
    return call.keep(isCase ? study.read(files.get(0)) : study.ofGeometry(files));
  }

  private static Case set(Call call, Case input, String key) {
    return call.keep(input.with(key, call.last(call.yaml())));
  }

  private static Case material(Call call) {
    Case input = call.input();
    String key = "materials.\"" + call.text() + '"';
    String value = call.last(call.yaml());
    boolean permittivity = value.matches("[-+.\\d][^{:]*");
    return call.keep(input.with(key, permittivity ? "{epsilon: " + value + "}" : value));
  }

  private static Case sources(Call call) {
    Case input = call.input();
    List<String> sources = call.rest().stream().map(Yaml::of).toList();
    if (sources.isEmpty()) {
      throw call.misuse("a source is needed");
    }
    return call.keep(input.with("sources", "[" + String.join(", ", sources) + "]"));
  }

  private Verb chooser(ProviderSection choice) {
    return new Verb(
        choice.section() + " [CASE] NAME",
        "Chooses the " + choice.section(),
        call -> call.keep(choice.apply(call.input(), call.last(call.yaml()), services)));
  }

  private static Verb setter(String key, String description) {
    return new Verb(key + " [CASE] VALUE", description, call -> set(call, call.input(), key));
  }
}
