package org.juncta.ranking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Dictionary;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.juncta.settings.Spelling;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationPlugin;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeInformation;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** Warns of the keys in a .cfg file that nothing will read, as the file takes effect. */
final class KeyCheck implements ConfigurationPlugin {
  private static final String FILE = "felix.fileinstall.filename";

  /** Keys of the framework's own services, which no description lists. */
  private static final String STANDARD =
      "service\\.(pid|factoryPid|bundleLocation|ranking)|felix\\..*|.*\\.(target|cardinality\\.minimum)";

  private final BundleContext context;
  private final Set<String> said = ConcurrentHashMap.newKeySet();

  KeyCheck(BundleContext context) {
    this.context = context;
  }

  @Override
  public void modifyConfiguration(
      @Nullable ServiceReference<?> target, Dictionary<String, Object> properties) {
    if (properties.get(FILE) == null) {
      return;
    }
    String pid = String.valueOf(properties.get(Constants.SERVICE_PID));
    List<String> described = describedKeys(pid);
    for (String key : Collections.list(properties.keys())) {
      if (key.matches(STANDARD) || described.contains(key)) {
        continue;
      }
      if (!described.isEmpty()) {
        warn(pid, key, Spelling.advice(key, described));
      } else if (Spelling.nearest(key, List.of(Constants.SERVICE_RANKING)).isPresent()) {
        // Without a description, any other key may be the component's own.
        warn(pid, key, "; did you mean '" + Constants.SERVICE_RANKING + "'?");
      }
    }
  }

  private void warn(String pid, String key, String advice) {
    String warning = "warning: " + pid + ".cfg: unknown key " + Spelling.quoted(key) + advice;
    if (said.add(warning)) {
      System.err.println(warning);
    }
  }

  /** The keys that a bundle's Metatype files give a configuration. */
  private List<String> describedKeys(String pid) {
    List<String> keys = new ArrayList<>();
    ServiceReference<MetaTypeService> reference =
        context.getServiceReference(MetaTypeService.class);
    MetaTypeService metatype = reference == null ? null : context.getService(reference);
    if (metatype == null) {
      return keys;
    }
    try {
      for (Bundle bundle : context.getBundles()) {
        MetaTypeInformation information =
            bundle.getEntryPaths(MetaTypeService.METATYPE_DOCUMENTS_LOCATION) == null
                ? null
                : metatype.getMetaTypeInformation(bundle);
        if (information != null && List.of(information.getPids()).contains(pid)) {
          ObjectClassDefinition definition = information.getObjectClassDefinition(pid, null);
          for (AttributeDefinition attribute :
              definition.getAttributeDefinitions(ObjectClassDefinition.ALL)) {
            keys.add(attribute.getID());
          }
        }
      }
    } finally {
      context.ungetService(reference);
    }
    return keys;
  }
}
