package org.juncta.ranking;

import java.util.Dictionary;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Header;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationPlugin;
import org.osgi.service.metatype.MetaTypeProvider;
import org.osgi.util.tracker.ServiceTracker;

/** No component, since it must be in place before the first component reads its configuration. */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
public final class RankingActivator implements BundleActivator {
  private static final String PROVIDERS =
      "(&(component.name=*)(|(objectClass=org.juncta.api.formulation.*)"
          + "(objectClass=org.juncta.api.mesh.MeshImporter)(objectClass=org.juncta.api.source.*)"
          + "(objectClass=org.juncta.api.material.*)(objectClass=org.juncta.api.strategy.Strategy)"
          + "(objectClass=org.juncta.api.post.Output)))";

  private @Nullable ServiceTracker<?, ?> providers;

  @Override
  public void start(BundleContext context) throws InvalidSyntaxException {
    context.registerService(
        ConfigurationPlugin.class,
        (target, properties) -> parseRanking(properties),
        FrameworkUtil.asDictionary(Map.of("config.plugin.id", "org.juncta.ranking")));
    // In Karaf, most configurations are not Juncta's.
    if (context.getProperty("juncta.deploy") != null) {
      context.registerService(
          ConfigurationPlugin.class,
          new KeyCheck(context),
          FrameworkUtil.asDictionary(Map.of("config.plugin.id", "org.juncta.keys")));
    }
    providers =
        new ServiceTracker<Object, ServiceRegistration<?>>(
            context, context.createFilter(PROVIDERS), null) {
          @Override
          public ServiceRegistration<?> addingService(ServiceReference<Object> provider) {
            Map<String, Object> pid =
                Map.of(MetaTypeProvider.METATYPE_PID, provider.getProperty("component.name"));
            return context.registerService(
                MetaTypeProvider.class, new RankingDescription(), FrameworkUtil.asDictionary(pid));
          }

          @Override
          public void removedService(
              ServiceReference<Object> provider, ServiceRegistration<?> description) {
            description.unregister();
          }
        };
    providers.open();
  }

  @Override
  public void stop(BundleContext context) {
    if (providers != null) {
      providers.close();
    }
  }

  /** A .cfg file gives texts, and the framework takes any ranking but an Integer for 0. */
  private static void parseRanking(Dictionary<String, Object> properties) {
    Object ranking = properties.get(Constants.SERVICE_RANKING);
    if (ranking == null) {
      return;
    }
    try {
      properties.put(Constants.SERVICE_RANKING, Integer.valueOf(ranking.toString().strip()));
    } catch (NumberFormatException e) {
      properties.remove(Constants.SERVICE_RANKING);
      System.err.printf(
          "warning: the service.ranking of %s is ignored: '%s' is not a whole number%n",
          properties.get(Constants.SERVICE_PID), ranking);
    }
  }
}
