package org.juncta.study.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.study.Case;
import org.juncta.api.study.Run;
import org.juncta.settings.Spelling;
import org.juncta.study.plan.CaseFile;

/**
 * Gathers a run's files aside, and moves them into place only when all are whole. So a run that
 * fails, even on a full disk, leaves the results of an earlier one as they were.
 */
public final class OutputFolder implements ResultFolder, AutoCloseable {
  /** What the loader calls the picture of a refused mesh. */
  public static final String DEFECT_FILE = "mesh-defects.vtk";

  private static final String STAGING = ".unfinished-";

  private final Path folder;
  private final Path staging;
  private final Path scratch;
  private final Set<String> staged = new LinkedHashSet<>();
  private final List<Path> created = new ArrayList<>();
  private final Inputs inputs = new Inputs();

  /** The case of a result that is exported. Its files are not read, but are still the user's. */
  private @Nullable CaseFile exported;

  private final Inputs formerInputs = new Inputs();
  private @Nullable FolderLock lock;

  public OutputFolder(Path folder) {
    this.folder = folder;
    this.staging = folder.resolve(STAGING + uniqueName());
    this.scratch = folder.resolve(STAGING + uniqueName());
  }

  public static String uniqueName() {
    return Long.toHexString(new SplittableRandom().nextLong());
  }

  public Path path() {
    return folder;
  }

  /** A folder on the same disk that goes when the run ends. Whoever needs it makes it. */
  public Path scratch() {
    return scratch;
  }

  /** What is added to these is neither replaced nor removed. */
  public Inputs inputs() {
    return inputs;
  }

  /** Says that the files come from an earlier result of this case, and may add to its others. */
  public void exporting(Case solved) {
    exported = CaseFile.of(solved);
    formerInputs.addCase(solved);
    // A stored case does not say where it lay, so it may have been here.
    exported.solution().ifPresent(file -> formerInputs.addCase(CaseFile.movedTo(folder, solved)));
  }

  /**
   * Makes and locks the folder, proves that it can be written, and clears up after a killed run.
   */
  public Path prepare() {
    for (Path up = folder.toAbsolutePath(); up != null && !Files.exists(up); up = up.getParent()) {
      created.add(up);
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      lock = FolderLock.on(folder);
      new Publication(folder).settle();
      for (String left : Disk.names(folder)) {
        if (left.startsWith(STAGING) && left.matches(".*-\\p{XDigit}{8,16}")) {
          Disk.remove(folder.resolve(left));
        }
      }
      Files.delete(Files.createDirectory(staging));
      return folder;
    } catch (IOException e) {
      throw Disk.failure("cannot write to the folder " + folder, e);
    }
  }

  /** Refuses a name that an input or a folder has. */
  void requireFree(String name) {
    Path file = folder.resolve(name);
    if (Files.isDirectory(file)) {
      throw new BadInputException("cannot write " + file + ": a folder has that name");
    }
    Optional<Path> input =
        inputs
            .at(file)
            .or(() -> formerInputs.at(file).filter(any -> !isEarlierResult(name)))
            // The solution file is written anew with all that it held.
            .or(() -> solutionAt(file).filter(any -> !name.equals(SolutionWriter.FILE_NAME)));
    if (input.isPresent()) {
      throw new BadInputException(
          ("the result " + file + " would replace the input " + input.get())
              + ". Choose another folder for the results, or rename the input");
    }
  }

  private boolean isEarlierResult(String name) {
    return new EarlierResults(folder).stateOf(name).isResult();
  }

  private Optional<Path> solutionAt(Path file) {
    return Optional.ofNullable(exported)
        .flatMap(CaseFile::solution)
        .filter(solution -> Disk.isSameFile(solution, file));
  }

  @Override
  public synchronized void write(String fileName, Content content) {
    Path file = staging.resolve(fileName).normalize();
    if (!file.startsWith(staging.normalize()) || file.equals(staging.normalize())) {
      throw new BadInputException(Spelling.quoted(fileName) + " is outside the output folder");
    }
    String name = staging.normalize().relativize(file).toString();
    requireFree(name);
    boolean isWhole = false;
    try {
      Disk.write(staging.resolve(name), out -> WatchedStream.write(content, out));
      staged.add(name);
      isWhole = true;
    } catch (IOException e) {
      throw Disk.failure("cannot write " + folder.resolve(name), e);
    } finally {
      if (!isWhole) {
        withdraw(List.of(name));
      }
    }
  }

  /** Takes staged files back. */
  synchronized void withdraw(Collection<String> names) {
    for (String name : names) {
      staged.remove(name);
      staging.resolve(name).toFile().delete();
    }
  }

  synchronized List<String> stagedNames() {
    return List.copyOf(staged);
  }

  /** Where the files lie until they are published. */
  synchronized List<Path> stagedFiles() {
    return staged.stream().map(staging::resolve).toList();
  }

  /** The warnings of the results that are here now, if those are of these runs and so will stay. */
  public List<String> earlierWarnings(List<Run> runs) {
    List<String> warnings = new PublishedSummary(folder).warnings();
    return warnings.isEmpty() || new EarlierResults(folder).areOf(Succession.checksum(runs), runs)
        ? warnings
        : List.of();
  }

  /** Moves the files of these runs into place, and those of other runs out of the way. */
  synchronized List<Path> publish(List<Run> runs, Consumer<String> warning) {
    staged.forEach(this::requireFree);
    Succession succession =
        new Succession(
            folder,
            staging,
            staged,
            file -> inputs.at(file).or(() -> solutionAt(file)).isPresent());
    try {
      new Publication(folder).publish(staging, succession.prepare(runs, exported != null));
    } catch (IOException e) {
      throw Disk.failure("cannot move the results into " + folder, e);
    }
    succession.tell(warning);
    return staged.stream().map(folder::resolve).toList();
  }

  /** Removes what was not published, and the folders that this run made and left empty. */
  @Override
  public void close() {
    Disk.remove(staging);
    Disk.remove(scratch);
    if (lock != null) {
      lock.close();
    }
    created.forEach(made -> made.toFile().delete());
  }
}
