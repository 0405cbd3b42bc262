package com.example.faulty;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Provider;
import org.juncta.api.assembly.Problem;
import org.juncta.api.assembly.Storage;
import org.juncta.api.command.Command;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.formulation.Solver;
import org.juncta.api.material.MaterialModel;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.post.Output;
import org.juncta.api.source.Source;
import org.juncta.api.study.Epilogue;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * A third party's bundle. Of each kind of provider it has one called {@code nothing}, which returns
 * null, and one called {@code throws}; and some that fail only in what they hand over.
 */
public final class Faulty implements BundleActivator {
  private static final Map<String, Object> HARMLESS =
      Map.ofEntries(
          Map.entry("estimateBytes", 100_000_000L),
          Map.entry("stage", MaterialModel.Stage.TERM),
          Map.entry("description", "fails"),
          Map.entry("usage", ""));

  @Override
  public void start(BundleContext context) {
    for (Class<? extends Provider> kind :
        List.of(
            Formulation.class,
            Regulariser.class,
            Solver.class,
            Source.class,
            MaterialModel.class,
            Output.class,
            MeshImporter.class,
            Storage.class,
            Command.class)) {
      register(context, kind, "nothing", () -> null);
      register(context, kind, "throws", () -> fail());
    }
    Source.Excitation noField = scene -> null;
    register(context, Source.class, "no-field", () -> noField);
    Epilogue late = (result, folder) -> fail();
    register(context, Output.class, "late", () -> late);
    context.registerService(Formulation.class, new NoLoad(), null);
  }

  @Override
  public void stop(BundleContext context) {}

  private static Object fail() {
    throw new IllegalStateException("out of order");
  }

  /** Its one method of substance does {@code work}. */
  private static void register(
      BundleContext context, Class<? extends Provider> kind, String name, Callable<Object> work) {
    Object provider =
        Proxy.newProxyInstance(
            Faulty.class.getClassLoader(),
            new Class<?>[] {kind},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "name", "toString" -> name;
                  case "extensions" -> List.of(name);
                  case "hashCode" -> System.identityHashCode(proxy);
                  case "equals" -> System.identityHashCode(proxy) == arguments[0].hashCode();
                  default ->
                      method.isDefault()
                          ? InvocationHandler.invokeDefault(proxy, method, arguments)
                          : HARMLESS.containsKey(method.getName())
                              ? HARMLESS.get(method.getName())
                              : work.call();
                });
    context.registerService(kind.getName(), provider, null);
  }

  private static final class NoLoad implements Formulation {
    @Override
    public String name() {
      return "no-load";
    }

    @Override
    public LinearSystem system(Problem problem, Regulariser unused, RegulariserOptions options) {
      SparseMatrix embedding = problem.spaces().embedding();
      return new LinearSystem(
          embedding.transposed(), problem.calderon(), embedding, fields -> null);
    }
  }
}
