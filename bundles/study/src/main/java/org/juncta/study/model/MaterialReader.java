package org.juncta.study.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.api.Settings;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.material.MaterialModel.Stage;
import org.juncta.api.mesh.Domain;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Vacuum;
import org.juncta.settings.Numbers;
import org.juncta.settings.Spelling;
import org.juncta.study.services.ServiceKind;
import org.juncta.study.services.Services;

/** Composes the models that a material names, and checks the result at every frequency. */
final class MaterialReader {
  private final Settings root;
  private final List<Double> wavenumbers;
  private final Services services;
  private final List<MaterialModel> models;

  MaterialReader(Settings root, List<Double> wavenumbers, Services services) {
    this.root = root;
    this.wavenumbers = wavenumbers;
    this.services = services;
    this.models = new ArrayList<>(services.all(ServiceKind.MATERIAL));
    models.sort(Comparator.comparing(MaterialModel::stage).thenComparing(MaterialModel::name));
  }

  Material background() {
    Settings given = root.get("background");
    List<MaterialModel.Effect> effects =
        given.isPresent() ? effects(given, List.of(LayerList.KEY)) : List.of();
    List<Medium> media = new ArrayList<>();
    for (double wavenumber : wavenumbers) {
      Medium medium = medium(given, effects, wavenumber);
      if (!medium.isLossless() || medium.epsilon().re() < 0 || medium.mu().re() < 0) {
        throw given.error(
            "the background must be lossless, with positive epsilon and mu, but "
                + describe(medium, wavenumber)
                + (given.get("file").isPresent() ? "; 'lossless: true' drops a file's loss" : "")
                + ". A lossy half-space goes under 'layers'");
      }
      media.add(medium);
    }
    return new Material(Domain.BACKGROUND.name(), given, media);
  }

  Material read(String name, Settings given) {
    Material.Role form = Impedances.formOf(given);
    if (form == Material.Role.MEDIUM) {
      List<String> keys =
          Stream.concat(Impedances.KEYS.stream(), DomainFinder.KEYS.stream()).toList();
      return new Material(name, given, media(given, keys));
    }
    return new Material(
        name,
        given,
        Collections.nCopies(wavenumbers.size(), Medium.VACUUM),
        form,
        new Impedances(wavenumbers, this::media).read(given, form, allowsGain(given)));
  }

  private boolean allowsGain(Settings given) {
    Settings gain = given.isMap() && given.get("gain").isPresent() ? given : root;
    return gain.get("gain").isPresent() && gain.get("gain").flag();
  }

  List<Medium> media(Settings given, List<String> furtherKeys) {
    List<MaterialModel.Effect> effects = effects(given, furtherKeys);
    boolean allowsGain = allowsGain(given);
    List<Medium> media = new ArrayList<>();
    for (double wavenumber : wavenumbers) {
      Medium medium = medium(given, effects, wavenumber);
      if (!allowsGain && (medium.epsilon().im() > 0 || medium.mu().im() > 0)) {
        throw given.error(gainRefusal(given, medium, wavenumber));
      }
      media.add(medium);
    }
    return media;
  }

  private static String gainRefusal(Settings given, Medium medium, double wavenumber) {
    boolean conjugated = given.converted(Complex.I).im() < 0;
    Medium asWritten = new Medium(given.converted(medium.epsilon()), given.converted(medium.mu()));
    if (given.get("file").isPresent()) {
      return describe(asWritten, wavenumber)
          + ", which is gain. 'lossless: true' leaves the file's loss out, and 'convention' turns the sign of a table's imaginary parts, though not of k; if gain is meant, add 'gain: true'";
    }
    return describe(asWritten, wavenumber)
        + (conjugated
            ? ", and under exp(-iwt) a negative imaginary part is gain. For loss, change its sign"
            : ", and under Juncta's exp(+iwt) a positive imaginary part is gain. For loss, change"
                + " its sign or add 'convention: exp(-iwt)'")
        + "; if gain is meant, add 'gain: true'";
  }

  private List<MaterialModel.Effect> effects(Settings given, List<String> furtherKeys) {
    if (!given.isMap()) {
      String word = given.isPresent() && !given.isList() ? Spelling.plain(given.text()) : "";
      if (word.equals("vacuum")) {
        return List.of();
      }
      throw given.error(
          word.equals("pec")
              ? "the background cannot be a conductor; for a ground, give it layers"
              : "expected a material such as {epsilon: 2.2}, {index: 1.5}, vacuum or pec");
    }
    if (models.isEmpty()) {
      throw given.error(
          "no material model is running." + services.supplier(ServiceKind.MATERIAL, ""));
    }
    List<String> keys = new ArrayList<>(new MaterialSchema(models).mediumKeys().keys());
    keys.addAll(furtherKeys);
    given.allowOnly(keys.toArray(new String[0]));
    List<MaterialModel.Effect> effects = new ArrayList<>();
    for (MaterialModel model : named(given)) {
      effects.add(services.use(ServiceKind.MATERIAL, model).read(given));
    }
    return effects;
  }

  private List<MaterialModel> named(Settings given) {
    List<MaterialModel> named = new ArrayList<>();
    for (MaterialModel model : models) {
      if (!has(given, model.name())) {
        continue;
      }
      MaterialModel last = named.isEmpty() ? null : named.get(named.size() - 1);
      boolean sets = model.stage() == Stage.PERMITTIVITY || model.stage() == Stage.PERMEABILITY;
      if (sets && last != null && last.stage() == model.stage()) {
        throw given.error("give either " + last.name() + " or " + model.name() + ", not both");
      }
      named.add(model);
    }
    for (MaterialModel model : models) {
      for (String key : model.companions()) {
        if (has(given, key) && named.stream().noneMatch(one -> one.companions().contains(key))) {
          throw given.get(key).error("goes with '" + model.name() + "', which is missing");
        }
      }
    }
    if (named.isEmpty()) {
      throw given.error("says nothing of the material; give at least an epsilon or an index");
    }
    return named;
  }

  /** Also true of a key without a value, which its model must then refuse. */
  private static boolean has(Settings material, String key) {
    return Spelling.find(key, material.keys()).isPresent();
  }

  private static Medium medium(
      Settings given, List<MaterialModel.Effect> effects, double wavenumber) {
    Medium medium = Medium.VACUUM;
    for (MaterialModel.Effect effect : effects) {
      medium = effect.apply(medium, Vacuum.frequency(wavenumber));
    }
    if (!isUsable(medium.epsilon()) || !isUsable(medium.mu())) {
      throw given.error(describe(medium, wavenumber) + "; both must be finite, and not zero");
    }
    return medium;
  }

  private static boolean isUsable(Complex value) {
    return value.abs() > 1e-30 && value.abs() < 1e30;
  }

  private static String describe(Medium medium, double wavenumber) {
    return "at %s epsilon is %s and mu is %s"
        .formatted(
            Spectrum.describe(wavenumber),
            Numbers.format(medium.epsilon()),
            Numbers.format(medium.mu()));
  }
}
