package org.juncta.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.test.common.annotation.InjectBundleContext;

class FrameworkTest {
  @InjectBundleContext BundleContext context;

  @Test
  void everyBundleIsActive() {
    for (Bundle bundle : context.getBundles()) {
      assertEquals(Bundle.ACTIVE, bundle.getState(), bundle.getSymbolicName());
    }
  }
}
