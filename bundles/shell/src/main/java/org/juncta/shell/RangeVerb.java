package org.juncta.shell;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.api.study.Case;
import org.juncta.settings.table.TableWriter;

/** The command that lists a range, by the rules of the case file. */
record RangeVerb(ServiceLookup services) {
  /** Few enough that 3 × 0.1 is 0.3. */
  private static final int DIGITS = 15;

  Verb verb() {
    return new Verb(
        "range FROM TO [STEP] | [from=FROM to=TO count=COUNT]",
        "Gives a list of evenly spaced numbers, with both ends, to loop over",
        this::range);
  }

  private List<Number> range(Call call) {
    Object first = call.next();
    Object range = first;
    if (call.hasMore()) {
      Map<String, Object> ends = new LinkedHashMap<>();
      ends.put("from", first);
      ends.put("to", call.next());
      ends.put("step", call.hasMore() ? call.next() : 1);
      range = ends;
    } else if (!(first instanceof Map<?, ?>) && !first.toString().startsWith("{")) {
      throw call.misuse("a range needs both its ends");
    }
    call.end();
    Case holder = services.study().parse("", call.resolve(".")).with("range", Yaml.of(range));
    return rounded(holder.settings().get("range").numbers());
  }

  private static List<Number> rounded(double[] values) {
    BigDecimal largest =
        BigDecimal.valueOf(Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1])));
    int decimals = DIGITS - (largest.precision() - largest.scale());
    List<Number> numbers = new ArrayList<>();
    for (double value : values) {
      numbers.add(
          TableWriter.wholeIfItIs(
              BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue()));
    }
    return numbers;
  }
}
