import java.nio.file.Path;
import org.juncta.api.Monitor;
import org.juncta.api.study.Case;
import org.juncta.api.study.Study;
import org.juncta.launcher.Juncta;

/** Solves the case in the second argument with the installation in the first. */
public class Embed {
  public static void main(String[] arguments) {
    try (Juncta juncta = Juncta.start(Path.of(arguments[0]))) {
      Study study = juncta.service(Study.class);
      Case input = study.read(Path.of(arguments[1])).with("formulation", "classic");
      System.out.println(study.solve(input, Monitor.SILENT).runs().get(0).figures());
    }
  }
}
