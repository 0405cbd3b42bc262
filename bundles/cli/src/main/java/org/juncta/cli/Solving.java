package org.juncta.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.juncta.api.Monitor;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Study;
import org.juncta.api.study.Workers;
import org.juncta.settings.Document;
import org.juncta.settings.NamedFiles;

/** Solves into a folder: here, or on the workers that a cluster file names. */
record Solving(Study study, List<Workers.Connector> connectors, Optional<Path> cluster) {
  Result solve(Case given, Path folder, boolean resumes, Monitor monitor) {
    try (Workers workers =
        cluster.map(file -> WorkerCommand.best(connectors).connect(file, monitor)).orElse(null)) {
      Case input = given;
      if (cluster.isPresent() && Files.isRegularFile(cluster.get())) {
        input = input.sparing(cluster.get());
        for (Path named : NamedFiles.in(Document.read(cluster.get()).settings())) {
          input = input.sparing(named);
        }
      }
      Study solver = workers == null ? study : study.on(workers);
      return resumes ? solver.resume(input, folder, monitor) : solver.solve(input, folder, monitor);
    }
  }
}
