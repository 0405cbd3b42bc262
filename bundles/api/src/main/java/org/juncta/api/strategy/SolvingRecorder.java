package org.juncta.api.strategy;

import java.util.List;
import org.juncta.api.post.Output;
import org.juncta.api.post.Step;
import org.osgi.annotation.versioning.ConsumerType;

/** A recorder that needs solves beyond those of the sources. Its settings can name no file. */
@ConsumerType
public interface SolvingRecorder extends Output.Recorder {
  /**
   * The solves that it needs at a step, which may depend on the sources' solutions there. It
   * records nothing yet.
   */
  List<SolveRequest> requests(Step step);

  @Override
  default void record(Step step) {
    for (SolveRequest request : requests(step)) {
      request.receiver().accept(step.answer(request.fields(), request.residual()));
    }
  }
}
