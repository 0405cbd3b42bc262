package org.juncta.cluster;

import java.util.List;
import java.util.function.Supplier;
import org.juncta.api.BadInputException;
import org.juncta.api.assembly.DivisibleStorage;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.assembly.Storage;
import org.juncta.api.study.Errand;

/**
 * What a worker works with.
 *
 * @param storages the lowest ranked first
 */
record WorkerServices(
    String version, Errand.Taker study, Integrator integrator, Supplier<List<Storage>> storages) {
  DivisibleStorage storage(String name) {
    return storages.get().stream()
        .filter(storage -> storage instanceof DivisibleStorage && storage.name().equals(name))
        .map(DivisibleStorage.class::cast)
        .reduce((lower, higher) -> higher)
        .orElseThrow(() -> new BadInputException("no storage called '" + name + "' is running"));
  }
}
