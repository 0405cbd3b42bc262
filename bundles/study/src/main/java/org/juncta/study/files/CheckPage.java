package org.juncta.study.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.feed.Feed;
import org.juncta.api.mesh.MeshDefect;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.post.Preview;
import org.juncta.settings.WriteFailure;

/**
 * Gathers what a check finds, and writes it as check.html. It touches nothing else in the folder.
 */
public final class CheckPage {
  private final Path file;
  private final Preview preview;
  private final String title;
  private final Settings root;
  private final BitSet fed = new BitSet();
  private Optional<Skeleton> skeleton = Optional.empty();

  public CheckPage(Path folder, Preview preview, Settings root) {
    file = folder.resolve("check.html");
    this.preview = preview;
    this.root = root;
    title =
        root.get("geometry").items().stream()
            .map(Settings::toString)
            .collect(Collectors.joining(", "));
  }

  public void show(Skeleton found, List<Feed> feeds) {
    skeleton = Optional.of(found);
    fed.clear();
    feeds.forEach(feed -> fed.or(feed.vertices(found.mesh())));
  }

  public void write(String report, Monitor monitor, List<String> warnings) {
    write(
        new Preview.Findings(title, root, skeleton, fed, Optional.empty(), report, false, warnings),
        monitor);
  }

  public void write(BadInputException refusal, Monitor monitor, List<String> warnings) {
    Optional<MeshDefect> defect =
        refusal.getCause() instanceof MeshDefect cause ? Optional.of(cause) : Optional.empty();
    write(
        new Preview.Findings(
            title,
            root,
            skeleton,
            fed,
            defect,
            String.valueOf(refusal.getMessage()),
            true,
            warnings),
        monitor);
  }

  private void write(Preview.Findings findings, Monitor monitor) {
    Path draft = file.resolveSibling(".check-" + OutputFolder.uniqueName());
    try {
      Disk.write(draft, out -> preview.write(findings, out));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw WriteFailure.of("cannot write " + file, e);
    } finally {
      Disk.remove(draft);
    }
    monitor.note("wrote " + file);
  }
}
