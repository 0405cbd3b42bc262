package org.juncta.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.juncta.settings.JsonWriter;

/** Joins the page's parts and its data into one file. */
final class Page {
  private static final String D3 = "/META-INF/resources/webjars/d3-array/3.2.4/";
  private static final List<String> SCRIPTS =
      List.of(
          "parts.js",
          "drawing.js",
          "figure.js",
          "viewer.js",
          "landmarks.js",
          "colours.js",
          "model.js");

  private Page() {}

  /** {@code own} are the scripts that follow those of every page. */
  static void write(Map<String, Object> data, List<String> own, OutputStream out)
      throws IOException {
    copy("head.html", out);
    text("<style>\n", out);
    copy("page.css", out);
    text("</style>\n<script>\n/* The first script is d3-array.\n\n", out);
    copy(D3 + "LICENSE", out);
    text("*/\n", out);
    copy(D3 + "dist/d3-array.min.js", out);
    text("</script>\n<body>\n<noscript>This report needs JavaScript.</noscript>\n", out);
    text("<script type=\"application/json\" id=\"data\">", out);
    // Without this sign, no name from a user's file can end the element.
    text(JsonWriter.text(data).replace("<", "\\u003c"), out);
    text("</script>\n<script>\n", out);
    for (String script : Stream.concat(SCRIPTS.stream(), own.stream()).toList()) {
      copy(script, out);
    }
    text("</script>\n</body>\n</html>\n", out);
  }

  private static void copy(String resource, OutputStream out) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(resource)) {
      Objects.requireNonNull(in, resource).transferTo(out);
    }
  }

  private static void text(String text, OutputStream out) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
