package org.juncta.api.post;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ProviderType;

/** Where outputs go. A file appears whole or not at all. */
@ProviderType
public interface ResultFolder {
  void write(String fileName, Content content);

  /** Writes one file's bytes. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }
}
