package org.juncta.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.juncta.api.BadInputException;

/** The words of a command line. Options are taken out one by one; after {@code --} none is. */
public final class Arguments {
  private static final String END = "--";

  private final List<String> words;
  private final List<String> known = new ArrayList<>(List.of("--help", "--threads"));

  public Arguments(List<String> words) {
    this.words = new ArrayList<>(words);
  }

  public boolean flag(String option) {
    known.add(option);
    return words.subList(0, end()).removeIf(option::equals);
  }

  /** Each {@code option VALUE} or {@code option=VALUE}, in order. */
  public List<String> values(String option) {
    known.add(option);
    List<String> values = new ArrayList<>();
    int i = 0;
    while (i < end()) {
      if (words.get(i).startsWith(option + "=")) {
        values.add(words.remove(i).substring(option.length() + 1));
      } else if (words.get(i).equals(option)) {
        words.remove(i);
        if (i == words.size() || words.get(i).startsWith("--")) {
          throw new BadInputException(option + " needs a value");
        }
        values.add(words.remove(i));
      } else {
        i++;
      }
    }
    return values;
  }

  public Optional<String> value(String option) {
    List<String> values = values(option);
    if (values.size() > 1) {
      throw new BadInputException(option + " is given twice");
    }
    return values.stream().findFirst();
  }

  public List<String> rest() {
    return List.copyOf(words);
  }

  /** What is left once all options are taken. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (i < end() && word.startsWith("-")) {
        throw new BadInputException(
            "unknown option " + Spelling.quoted(word) + Spelling.advice(word, known));
      }
      if (i != end()) {
        files.add(path(word));
      }
    }
    return files;
  }

  public static Path path(String name) {
    try {
      if (name.isEmpty()) {
        throw new BadInputException("a file name is empty");
      }
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(Spelling.quoted(name) + " is no file name: " + e.getReason(), e);
    }
  }

  private int end() {
    return words.contains(END) ? words.indexOf(END) : words.size();
  }
}
