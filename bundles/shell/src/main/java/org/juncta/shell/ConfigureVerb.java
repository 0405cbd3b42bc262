package org.juncta.shell;

import java.io.IOException;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.juncta.api.BadInputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationListener;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeInformation;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** Shows and changes the configuration that Metatype describes. */
record ConfigureVerb(ServiceLookup services) {
  private static final String BARRIER = "org.juncta.shell.barrier";
  private static final int DELIVERY_SECONDS = 30;

  Verb verb() {
    return new Verb(
        "configure [PID [KEY VALUE]]",
        "Lists the configurations, describes one, or changes it; ~ restores a default",
        this::run);
  }

  private ResultTable run(Call call) throws IOException, InterruptedException {
    Map<String, ObjectClassDefinition> definitions = definitions();
    ResultTable table = new ResultTable();
    if (!call.hasMore()) {
      definitions.forEach(
          (pid, definition) -> table.row("pid", pid, "description", definition.getName()));
      return table;
    }
    String pid = call.text();
    ObjectClassDefinition definition = definitions.get(pid);
    if (definition == null) {
      throw new BadInputException(
          "there is no configuration '" + pid + "'; bem:configure lists them");
    }
    List<AttributeDefinition> attributes =
        List.of(definition.getAttributeDefinitions(ObjectClassDefinition.ALL));
    Map<String, Object> values = values(pid);
    if (call.hasMore()) {
      change(call, attributes, values);
      admin().getConfiguration(pid, "?").update(FrameworkUtil.asDictionary(values));
      awaitDelivery();
    }
    for (AttributeDefinition attribute : attributes) {
      String[] preset = attribute.getDefaultValue();
      table.row(
          "key", attribute.getID(),
          "value",
              values.getOrDefault(
                  attribute.getID(), preset == null ? "" : String.join(",", preset)),
          "description", Objects.toString(attribute.getDescription(), ""));
    }
    return table;
  }

  private static void change(
      Call call, List<AttributeDefinition> attributes, Map<String, Object> values) {
    String key = call.text();
    String value = call.last(call.text());
    List<String> keys = attributes.stream().map(AttributeDefinition::getID).toList();
    if (!keys.contains(key)) {
      throw new BadInputException("there is no key '" + key + "', only " + keys);
    }
    AttributeDefinition attribute = attributes.get(keys.indexOf(key));
    if (value.equals("~")) {
      values.remove(key);
      return;
    }
    String problem = attribute.validate(value);
    if (problem != null && !problem.isEmpty()) {
      throw new BadInputException(key + " cannot be '" + value + "': " + problem);
    }
    values.put(
        key, attribute.getType() == AttributeDefinition.INTEGER ? Integer.valueOf(value) : value);
  }

  private Map<String, Object> values(String pid) throws IOException {
    Dictionary<String, Object> values = admin().getConfiguration(pid, "?").getProperties();
    return new HashMap<>(values == null ? Map.of() : FrameworkUtil.asMap(values));
  }

  private Map<String, ObjectClassDefinition> definitions() {
    MetaTypeService metatype = services.get(MetaTypeService.class, "org.apache.felix.metatype");
    Map<String, ObjectClassDefinition> definitions = new TreeMap<>();
    for (Bundle bundle : services.context().getBundles()) {
      MetaTypeInformation information =
          bundle.getState() == Bundle.ACTIVE ? metatype.getMetaTypeInformation(bundle) : null;
      if (information != null) {
        for (String pid : information.getPids()) {
          definitions.put(pid, information.getObjectClassDefinition(pid, null));
        }
      }
    }
    return definitions;
  }

  /** Events are delivered in order, so when a later one arrives, the change is in force. */
  private void awaitDelivery() throws IOException, InterruptedException {
    CountDownLatch delivered = new CountDownLatch(2);
    ConfigurationListener listener =
        event -> {
          if (event.getPid().equals(BARRIER)) {
            delivered.countDown();
          }
        };
    ServiceRegistration<?> registration =
        services.context().registerService(ConfigurationListener.class, listener, null);
    try {
      Configuration barrier = admin().getConfiguration(BARRIER, "?");
      barrier.update(FrameworkUtil.asDictionary(Map.of()));
      barrier.delete();
      if (!delivered.await(DELIVERY_SECONDS, TimeUnit.SECONDS)) {
        throw new IllegalStateException("Configuration Admin has not delivered the change");
      }
    } finally {
      registration.unregister();
    }
  }

  private ConfigurationAdmin admin() {
    return services.get(ConfigurationAdmin.class, "org.apache.felix.configadmin");
  }
}
