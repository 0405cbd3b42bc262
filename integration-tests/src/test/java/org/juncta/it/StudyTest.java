package org.juncta.it;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.study.Case;
import org.juncta.api.study.Inspection;
import org.juncta.api.study.Study;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;

/** The study among services that come and go. */
class StudyTest {
  @InjectBundleContext BundleContext context;
  @InjectService Study study;

  private record Objector(String name, String reason) implements Formulation {
    @Override
    public Optional<String> objection(Scene scene, Regulariser regulariser) {
      return Optional.of(reason);
    }

    @Override
    public LinearSystem system(Problem problem, Regulariser regulariser, RegulariserOptions o) {
      throw new AssertionError("ran in spite of its objection");
    }
  }

  private Inspection check(String formulation) {
    Case input = study.read(Folders.checkout("examples/two-cubes/case.yaml"));
    return study.check(input.with("formulation", formulation), Monitor.SILENT);
  }

  private ServiceRegistration<Formulation> register(String reason, int ranking) {
    return context.registerService(
        Formulation.class,
        new Objector("ql", reason),
        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, ranking)));
  }

  @Test
  void highestRankingOfANameServes() {
    ServiceRegistration<Formulation> high = register("the higher", 2000);
    ServiceRegistration<Formulation> low = register("the lower", 1000);
    try {
      String said = assertThrows(BadInputException.class, () -> check("ql")).getMessage();
      assertTrue(said.endsWith("the higher"), said);
      assertTrue(check("auto").report().contains("classic, lumped, gmres"));
    } finally {
      high.unregister();
      low.unregister();
    }
    assertTrue(check("auto").report().contains("ql, lumped, gmres"));
  }

  @Test
  void stoppedBundleIsNamedAndTheSkeletonSurvives() throws BundleException {
    Bundle ql =
        Arrays.stream(context.getBundles())
            .filter(bundle -> bundle.getSymbolicName().equals("org.juncta.formulation.ql"))
            .findFirst()
            .orElseThrow();
    Skeleton before = check("ql").skeleton();
    ql.stop();
    try {
      String said = assertThrows(BadInputException.class, () -> check("ql")).getMessage();
      assertTrue(said.contains("ql [" + ql.getBundleId() + "] would supply it"), said);
    } finally {
      ql.start();
    }
    assertSame(before, check("ql").skeleton());
  }
}
