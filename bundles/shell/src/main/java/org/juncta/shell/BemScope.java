package org.juncta.shell;

import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.PluginException;
import org.juncta.api.Plugins;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Registers each verb as a Gogo command. */
@Component(
    service = {},
    immediate = true)
public final class BemScope {
  /** A lock that the console puts in its session, to wait for a cancelled command's end. */
  static final String BUSY = ".bem.busy";

  private final List<Verb> verbs = new ArrayList<>();
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

  @Activate
  public BemScope(BundleContext context) {
    ServiceLookup services = new ServiceLookup(context);
    verbs.addAll(new CaseVerbs(services).all());
    verbs.addAll(new SolveVerbs(services).all());
    verbs.addAll(new ResultVerbs(services).all());
    verbs.addAll(new MeasureVerbs(services).all());
    verbs.addAll(new BundleVerbs(context).all());
    verbs.add(new ConfigureVerb(services).verb());
    verbs.add(new RangeVerb(services).verb());
    verbs.add(BackgroundJobs.verb());
    verbs.add(new Verb("help [COMMAND]", "Describes the commands", this::help));
    for (Verb verb : verbs) {
      Map<String, Object> properties =
          Map.of(
              CommandProcessor.COMMAND_SCOPE,
              "bem",
              CommandProcessor.COMMAND_FUNCTION,
              verb.name());
      Function command =
          (session, arguments) -> Redirection.deliver(verb, session, run(verb, session, arguments));
      registrations.add(
          context.registerService(Function.class, command, FrameworkUtil.asDictionary(properties)));
    }
  }

  @Deactivate
  void deactivate() {
    registrations.forEach(ServiceRegistration::unregister);
  }

  private static @Nullable Object run(Verb verb, CommandSession session, List<Object> arguments)
      throws Exception {
    if (arguments.equals(List.of("--help"))) {
      return describe(verb);
    }
    Lock busy = session.get(BUSY) instanceof Lock lock ? lock : new ReentrantLock();
    busy.lock();
    try {
      return verb.action().run(new Call(verb, session, arguments));
    } catch (NoSuchFileException e) {
      throw new BadInputException(e.getFile() + ": no such file", e);
    } catch (BundleException e) {
      throw new BadInputException(
          e.getMessage() + (e.getCause() == null ? "" : " (" + e.getCause().getMessage() + ")"), e);
    } catch (RuntimeException | Error e) {
      // Some commands reach a plug-in's objects without the study, as those that sample fields do.
      Optional<PluginException> blamed = Plugins.blame(e, BemScope.class);
      if (blamed.isPresent()) {
        throw blamed.get();
      }
      throw e;
    } finally {
      busy.unlock();
    }
  }

  private String help(Call call) {
    if (!call.hasMore()) {
      return verbs.stream().map(BemScope::describe).collect(Collectors.joining("\n"))
          + "\n\nCASE and RESULT default to the current ones. A VALUE is YAML in quotes,"
          + "\nor a Gogo list [1 2 3] or map [key=value].";
    }
    String name = call.last(call.text()).replaceFirst("^bem:", "");
    for (Verb verb : verbs) {
      if (verb.name().equals(name)) {
        return describe(verb);
      }
    }
    throw new BadInputException("there is no bem:" + name + "; bem:help lists the commands");
  }

  private static String describe(Verb verb) {
    return verb.synopsis() + "\n    " + verb.description();
  }
}
