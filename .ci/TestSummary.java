import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Counts the tests in all reports, names those that did not pass, and fails if one failed. */
final class TestSummary {
  public static void main(String[] arguments) throws Exception {
    int passed = 0;
    int failed = 0;
    int skipped = 0;
    for (Path report : reports()) {
      NodeList tests =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(report.toFile())
              .getElementsByTagName("testcase");
      for (int i = 0; i < tests.getLength(); i++) {
        Element test = (Element) tests.item(i);
        if (shows(test, "failure", "FAILED") || shows(test, "error", "FAILED")) {
          failed++;
        } else if (shows(test, "skipped", "SKIPPED")) {
          skipped++;
        } else {
          passed++;
        }
      }
    }
    System.out.println(passed + " passed, " + failed + " failed, " + skipped + " skipped");
    System.exit(failed == 0 && passed > 0 ? 0 : 1);
  }

  private static List<Path> reports() throws Exception {
    try (Stream<Path> files = Files.walk(Path.of("."))) {
      return files
          .filter(file -> file.toString().matches(".*/target/.*-reports/(.*/)?TEST-.*\\.xml"))
          .sorted()
          .toList();
    }
  }

  /** Prints the test and its reason, if it had this outcome. */
  private static boolean shows(Element test, String outcome, String label) {
    if (!(test.getElementsByTagName(outcome).item(0) instanceof Element detail)) {
      return false;
    }
    String reason = (detail.getAttribute("message") + "\n" + detail.getTextContent()).strip();
    System.out.printf(
        "%s: %s.%s: %s%n",
        label,
        test.getAttribute("classname"),
        test.getAttribute("name"),
        reason.lines().findFirst().orElse(""));
    return true;
  }
}
