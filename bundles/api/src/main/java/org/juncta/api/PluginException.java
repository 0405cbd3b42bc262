package org.juncta.api;

import org.jspecify.annotations.Nullable;

/** A plug-in has failed (exit status 1). The message names its bundle. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public PluginException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
