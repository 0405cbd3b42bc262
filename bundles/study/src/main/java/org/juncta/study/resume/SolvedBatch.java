package org.juncta.study.resume;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.juncta.api.assembly.Problem;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.post.Solution;
import org.juncta.study.files.Answer;

/**
 * The answers to fields that were solved together: a case's sources, or those of an output.
 *
 * @param key {@link Fingerprint#ofBatch} of the fields
 * @param unknowns of the system that was solved
 * @param remarks what was said while solving
 */
public record SolvedBatch(String key, int unknowns, List<Answer> answers, Remarks remarks) {
  /** Follows an answer's number, in the keys of its indicators among the stored measures. */
  private static final String OF_ANSWER = "/";

  public static SolvedBatch of(
      String key, int unknowns, List<Solution> solutions, Remarks remarks) {
    return new SolvedBatch(key, unknowns, solutions.stream().map(Answer::of).toList(), remarks);
  }

  public List<Solution> solutions(Problem problem, List<? extends IncidentField> fields) {
    return IntStream.range(0, answers.size())
        .mapToObj(i -> answers.get(i).to(problem.scene(), problem.spaces(), fields.get(i)))
        .toList();
  }

  public void write(Encoder out) {
    out.text(key).integer(unknowns).list(answers, answer -> answer.write(out));
    out.list(remarks.warnings(), out::text);
    Map<String, Double> measures = new TreeMap<>(remarks.measures());
    for (int i = 0; i < answers.size(); i++) {
      String prefix = i + OF_ANSWER;
      Map<String, Double> indicators = answers.get(i).error().indicators();
      indicators.forEach((name, value) -> measures.put(prefix + name, value));
    }
    out.figures(measures);
  }

  static SolvedBatch read(Decoder in) {
    String key = in.text();
    // It becomes the name of a file.
    if (!key.matches("\\p{XDigit}{16}")) {
      throw new UncheckedIOException(new IOException("its key is malformed"));
    }
    int unknowns = in.integer();
    List<Answer> answers = in.list(Answer::read);
    List<String> warnings = in.list(Decoder::text);
    NavigableMap<String, Double> measures = new TreeMap<>(in.figures());
    for (int i = 0; i < answers.size(); i++) {
      String prefix = i + OF_ANSWER;
      Map<String, Double> own = measures.subMap(prefix, prefix + Character.MAX_VALUE);
      Map<String, Double> indicators = new TreeMap<>();
      own.forEach((name, value) -> indicators.put(name.substring(prefix.length()), value));
      own.clear();
      answers.set(i, answers.get(i).with(indicators));
    }
    return new SolvedBatch(key, unknowns, answers, new Remarks(warnings, measures));
  }
}
