package org.juncta.paper;

import java.util.Map;

/** One experiment. Its findings and its figure come from the files that its run wrote. */
interface Experiment {
  void run(CaseRunner runner);

  /** For summary.json. */
  Map<String, Object> findings(Folder data);

  Figure figure(Folder data);
}
