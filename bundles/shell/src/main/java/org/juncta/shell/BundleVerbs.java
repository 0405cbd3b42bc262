package org.juncta.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The commands that swap bundles. Unlike Felix's own, they take names and fail when they fail, so
 * that a script stops.
 */
record BundleVerbs(BundleContext context) {
  private static final int REFRESH_SECONDS = 30;

  List<Verb> all() {
    return List.of(
        new Verb(
            "providers [KIND]",
            "Lists the formulations, solvers and so on, with their bundles and rankings",
            this::providers),
        new Verb(
            "install JAR | NAME",
            "Installs and starts a bundle: a file, or one of Juncta's own, such as ql",
            this::install),
        change("start", "Starts a bundle", Bundle::start),
        change("stop", "Stops a bundle, which withdraws its services", Bundle::stop),
        new Verb(
            "update BUNDLE [JAR]",
            "Replaces a bundle, by default from the file that it came from",
            this::update),
        change("uninstall", "Removes a bundle", this::uninstall));
  }

  @FunctionalInterface
  private interface Change {
    void apply(Bundle bundle) throws BundleException, InterruptedException;
  }

  private Verb change(String name, String description, Change change) {
    return new Verb(
        name + " BUNDLE",
        description,
        call -> {
          Bundle bundle = call.last(find(call.next()));
          change.apply(bundle);
          return bundle;
        });
  }

  private ResultTable providers(Call call) throws InvalidSyntaxException {
    List<String> kinds = call.hasMore() ? List.of(call.last(call.text())) : Offer.kinds();
    if (!Offer.kinds().containsAll(kinds)) {
      throw call.misuse("the kinds are " + String.join(", ", Offer.kinds()));
    }
    ResultTable table = new ResultTable();
    Set<List<String>> served = new HashSet<>();
    for (Offer offer : Offer.all(context)) {
      if (kinds.contains(offer.kind())) {
        table.row(
            "kind", offer.kind(),
            "name", offer.name(),
            "serves", served.add(List.of(offer.kind(), offer.name())),
            "ranking", offer.ranking(),
            "bundle", offer.bundle().getSymbolicName(),
            "pid", offer.pid());
      }
    }
    return table;
  }

  private Bundle install(Call call) throws BundleException, IOException {
    String name = call.last(call.text());
    Path file = call.resolve(name);
    Optional<Bundle> present = Files.isRegularFile(file) ? Optional.empty() : installed(name);
    if (present.isPresent()) {
      present.get().start();
      return present.get();
    }
    String location = file.normalize().toUri().toString();
    boolean isNew = context.getBundle(location) == null;
    Bundle bundle =
        Files.isRegularFile(file)
            ? context.installBundle(location)
            : new ShippedBundles(context).install(fullNames(name));
    try {
      if (bundle.getSymbolicName() == null) {
        throw new BundleException(file + " is not an OSGi bundle");
      }
      bundle.start();
    } catch (BundleException e) {
      if (isNew) {
        bundle.uninstall();
      }
      throw e;
    }
    return bundle;
  }

  private Bundle update(Call call) throws Exception {
    Bundle bundle = find(call.next());
    Path jar = call.hasMore() ? call.last(call.path()) : null;
    bundle.update(jar == null ? null : Files.newInputStream(jar));
    refresh(bundle);
    return bundle;
  }

  private void uninstall(Bundle bundle) throws BundleException, InterruptedException {
    bundle.uninstall();
    refresh(bundle);
  }

  /** Lets the old class loader go. */
  private void refresh(Bundle bundle) throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    context
        .getBundle(0)
        .adapt(FrameworkWiring.class)
        .refreshBundles(List.of(bundle), event -> done.countDown());
    if (!done.await(REFRESH_SECONDS, TimeUnit.SECONDS)) {
      throw new IllegalStateException("the framework is still refreshing " + bundle);
    }
  }

  /** A bundle by its object, number or name, or by the name of a provider in it. */
  private Bundle find(Object given) throws InvalidSyntaxException {
    if (given instanceof Bundle bundle) {
      return bundle;
    }
    String name = given.toString();
    for (Offer offer : Offer.all(context)) {
      if (offer.name().equals(name)) {
        return offer.bundle();
      }
    }
    String lack = "no bundle or provider is called '" + name + "'; lb and bem:providers list them";
    return installed(name).orElseThrow(() -> new BadInputException(lack));
  }

  private Optional<Bundle> installed(String name) {
    return Stream.of(context.getBundles())
        .filter(
            bundle ->
                name.equals(Long.toString(bundle.getBundleId()))
                    || fullNames(name).contains(bundle.getSymbolicName()))
        .findFirst();
  }

  private static List<String> fullNames(String name) {
    String dotted = name.replace('-', '.');
    return Arrays.asList(name, "org.juncta." + dotted, "org.juncta.formulation." + dotted);
  }
}
