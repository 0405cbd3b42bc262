package org.juncta.study.resume;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.Solution;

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

  /** A solution without its question. */
  public record Answer(ComplexMatrix traces, Convergence convergence, ErrorEstimate error) {
    private void write(PieceWriter out) throws IOException {
      out.matrix(traces);
      out.integer(convergence.converged() ? 1 : 0);
      out.number(convergence.residual());
      out.list(convergence.history(), (estimate, piece) -> piece.number(estimate));
      out.number(error.total());
      out.floats(error.shares());
    }

    private static Answer read(PieceReader in) throws IOException {
      return new Answer(
          in.matrix(),
          new Convergence(in.integer() == 1, in.number(), in.list(PieceReader::number)),
          new ErrorEstimate(in.number(), in.floats()));
    }
  }

  public static SolvedBatch of(
      String key, int unknowns, List<Solution> solutions, Remarks remarks) {
    return new SolvedBatch(
        key,
        unknowns,
        solutions.stream().map(s -> new Answer(s.traces(), s.convergence(), s.error())).toList(),
        remarks);
  }

  public List<Solution> solutions(Problem problem, List<? extends IncidentField> fields) {
    List<Solution> solutions = new ArrayList<>();
    for (Answer answer : answers) {
      solutions.add(
          new Solution(
              problem.scene(),
              problem.spaces(),
              fields.get(solutions.size()),
              answer.traces(),
              answer.convergence(),
              answer.error()));
    }
    return solutions;
  }

  public void write(PieceWriter out) throws IOException {
    out.text(key);
    out.integer(unknowns);
    out.list(answers, Answer::write);
    out.list(remarks.warnings(), (warning, piece) -> piece.text(warning));
    Map<String, Double> measures = new TreeMap<>(remarks.measures());
    for (int i = 0; i < answers.size(); i++) {
      String prefix = i + OF_ANSWER;
      answers
          .get(i)
          .error()
          .indicators()
          .forEach((name, value) -> measures.put(prefix + name, value));
    }
    out.figures(measures);
  }

  static SolvedBatch read(PieceReader in) throws IOException {
    String key = in.text();
    // It becomes the name of a file.
    if (!key.matches("\\p{XDigit}{16}")) {
      throw new IOException("its key is malformed");
    }
    int unknowns = in.integer();
    List<Answer> answers = in.list(Answer::read);
    List<String> warnings = in.list(PieceReader::text);
    NavigableMap<String, Double> measures = new TreeMap<>(in.figures());
    for (int i = 0; i < answers.size(); i++) {
      String prefix = i + OF_ANSWER;
      Map<String, Double> own = measures.subMap(prefix, prefix + Character.MAX_VALUE);
      Map<String, Double> indicators = new TreeMap<>();
      own.forEach((name, value) -> indicators.put(name.substring(prefix.length()), value));
      own.clear();
      Answer bare = answers.get(i);
      answers.set(i, new Answer(bare.traces(), bare.convergence(), bare.error().with(indicators)));
    }
    return new SolvedBatch(key, unknowns, answers, new Remarks(warnings, measures));
  }
}
