package org.juncta.e2e;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.juncta.settings.table.TableReader;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;

/** Headless Chromium, worked as a reader works a report. Things on a page go by CSS selectors. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final ChromeDriver driver;
  private final Path downloads;

  /** Naming both programs keeps Selenium from looking for any on the network. */
  Browser(Path folder) throws IOException {
    downloads = Files.createDirectories(folder.resolve("downloads"));
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Programs.onPath("chromium").toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--enable-unsafe-swiftshader",
                "--disable-component-update",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1280,1000")
            .setExperimentalOption(
                "prefs",
                Map.of(
                    "download.default_directory",
                    downloads.toString(),
                    "profile.default_content_setting_values.automatic_downloads",
                    1));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Programs.onPath("chromedriver").toFile())
                .withTimeout(PATIENCE)
                .build(),
            options);
  }

  void open(Path page) {
    driver.get(page.toUri().toString());
    assertNoErrors();
  }

  /** A script's error, or a request that the page's policy refused. */
  void assertNoErrors() {
    assertEquals(
        List.of(),
        driver.manage().logs().get(LogType.BROWSER).getAll().stream()
            .map(LogEntry::getMessage)
            .toList());
  }

  /** The ids of the panels, in their order. */
  String panels() {
    return String.join(" ", strings("section", "id"));
  }

  List<String> texts(String selector) {
    return strings(selector, "textContent");
  }

  String text(String selector) {
    return String.join("\n", texts(selector));
  }

  private List<String> strings(String selector, String property) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].map(node => node[arguments[1]])";
    List<?> found = (List<?>) requireNonNull(driver.executeScript(script, selector, property));
    return found.stream().map(String::valueOf).toList();
  }

  /** In the middle of the window, clear of the bar that stays at its top. */
  WebElement find(String selector) {
    WebElement found = driver.findElement(By.cssSelector(selector));
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", found);
    return found;
  }

  /** Picks the option that starts with a text, from a menu within {@code parent}. */
  void choose(String parent, String menu, String start) {
    String options = parent + " select[name=" + menu + "] option";
    List<String> offered = texts(options);
    String wanted = offered.stream().filter(text -> text.startsWith(start)).findFirst().orElse("");
    assertTrue(offered.contains(wanted), start + " is not among " + offered);
    driver.findElements(By.cssSelector(options)).get(offered.indexOf(wanted)).click();
  }

  /** Puts the pointer this many pixels to the right of something's middle. */
  Actions pointAt(String selector, int right) {
    return new Actions(driver, Duration.ZERO).moveToElement(find(selector), right, 0);
  }

  /** Presses a panel's button for svg, png or csv. */
  Path save(String panel, String format) throws IOException, InterruptedException {
    Path file = downloads.resolve(panel + (format.equals("csv") ? "-plot." : ".") + format);
    Files.deleteIfExists(file);
    find("#" + panel + " button[name=" + format + "]").click();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!Files.exists(file) || Files.size(file) == 0) {
      assertTrue(System.nanoTime() < deadline, "the page saved no " + file.getFileName());
      Thread.sleep(10);
    }
    return file;
  }

  List<Map<String, String>> saveTable(String panel) throws IOException, InterruptedException {
    List<Map<String, String>> rows = new ArrayList<>();
    TableReader.forEach(save(panel, "csv"), rows::add);
    return rows;
  }

  BufferedImage savePicture(String panel) throws IOException, InterruptedException {
    return ImageIO.read(save(panel, "png").toFile());
  }

  /** What a model's panel shows, as a PNG in base 64. */
  String modelPixels() {
    String script = "return document.querySelector('#model canvas').toDataURL().split(',')[1]";
    return String.valueOf(driver.executeScript(script));
  }

  /**
   * Prints, and then shows the page as on paper of this width in pixels while {@code look} runs.
   */
  void onPaper(int width, Runnable look) {
    driver.print(new PrintOptions());
    driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1000, "deviceScaleFactor", 1, "mobile", false));
    try {
      look.run();
    } finally {
      driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
      driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
