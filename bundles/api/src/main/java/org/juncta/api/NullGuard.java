package org.juncta.api;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stands before a plug-in's object. A null that it returns would fail later, with no trace of it.
 */
final class NullGuard implements InvocationHandler {
  private final Object target;
  private final String bundle;

  private NullGuard(Object target, String bundle) {
    this.target = target;
    this.bundle = bundle;
  }

  static Object around(Object target, String bundle) {
    Class<?>[] interfaces =
        supertypes(target.getClass())
            .filter(type -> type.isInterface() && type.getName().startsWith("org.juncta.api."))
            .distinct()
            .toArray(Class<?>[]::new);
    return Proxy.newProxyInstance(
        NullGuard.class.getClassLoader(), interfaces, new NullGuard(target, bundle));
  }

  /** The object behind a guard, or the object itself. */
  static Object bare(Object object) {
    return Proxy.isProxyClass(object.getClass())
            && Proxy.getInvocationHandler(object) instanceof NullGuard guard
        ? guard.target
        : object;
  }

  private static Stream<Class<?>> supertypes(@Nullable Class<?> type) {
    return type == null
        ? Stream.empty()
        : Stream.concat(
            Stream.concat(Stream.of(type), supertypes(type.getSuperclass())),
            Arrays.stream(type.getInterfaces()).flatMap(NullGuard::supertypes));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    // A plug-in may know its own objects by their class.
    for (int i = 0; arguments != null && i < arguments.length; i++) {
      if (arguments[i] != null) {
        arguments[i] = bare(arguments[i]);
      }
    }
    Object result;
    try {
      result = method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
    if (result == null && method.getReturnType() != void.class) {
      throw returnedNull(method.getDeclaringClass().getSimpleName() + "." + method.getName());
    }
    if (result instanceof List<?> workers && listsWorkers(method)) {
      if (workers.stream().anyMatch(Objects::isNull)) {
        throw returnedNull(method.getDeclaringClass().getSimpleName());
      }
      return workers.stream().map(worker -> around(worker, bundle)).toList();
    }
    return result != null && worksForProvider(method.getReturnType())
        ? around(result, bundle)
        : result;
  }

  private PluginException returnedNull(String culprit) {
    return new PluginException(Plugins.failed(bundle, "its " + culprit + " returned null"), null);
  }

  private static boolean listsWorkers(Method method) {
    return method.getReturnType() == List.class
        && method.getGenericReturnType() instanceof ParameterizedType list
        && list.getActualTypeArguments()[0] instanceof Class<?> element
        && worksForProvider(element);
  }

  /** Such as a recorder. What others get to see, such as an incident field, keeps its class. */
  private static boolean worksForProvider(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return type.isInterface() && Provider.class.isAssignableFrom(outer == null ? type : outer);
  }
}
