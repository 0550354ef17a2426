package org.orthomorph.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Point;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * Headless Chromium on local files. The browser and its driver come from the PATH, so nothing is
 * downloaded. Any error in a page's console, a refused load included, fails the test.
 */
final class Browser
    implements BeforeAllCallback, BeforeEachCallback, AfterEachCallback, AfterAllCallback {
  /** Pages and screenshots stay here, to be looked at. */
  static final Path FOLDER = Path.of("target", "browser").toAbsolutePath();

  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** Selenium warns that it has no typed DevTools classes, which are not used here. */
  private static final Logger DEVTOOLS = Logger.getLogger("org.openqa.selenium.devtools");

  private ChromeDriver driver;

  static File onPath(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(names[0] + " is not on the PATH"));
  }

  static Path save(String name, String content) {
    try {
      return Files.writeString(Files.createDirectories(FOLDER).resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    DEVTOOLS.setLevel(Level.SEVERE);
    // The driver makes a new, empty profile, and removes it afterwards.
    ChromeOptions options = new ChromeOptions();
    options.setBinary(onPath("chromium", "chromium-browser", "google-chrome"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "WARNING"));
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build();
    driver = new ChromeDriver(service, options);
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    resize(1280, 760);
    prefer("light", "no-preference");
  }

  @Override
  public void afterEach(ExtensionContext context) {
    List<LogEntry> log = driver.manage().logs().get(LogType.BROWSER).getAll();
    // Reading a canvas's pixels, as these tests do, draws a hint on speed.
    assertEquals(
        List.of(),
        log.stream()
            .map(LogEntry::getMessage)
            .filter(it -> !it.contains("willReadFrequently"))
            .toList());
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (driver != null) {
      driver.quit();
    }
  }

  /** Sends a command of the DevTools protocol. */
  Map<String, Object> command(String name, Map<String, Object> parameters) {
    return driver.executeCdpCommand(name, parameters);
  }

  void resize(int width, int height) {
    command(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  void prefer(String colours, String motion) {
    command(
        "Emulation.setEmulatedMedia",
        Map.of(
            "features",
            List.of(
                Map.of("name", "prefers-color-scheme", "value", colours),
                Map.of("name", "prefers-reduced-motion", "value", motion))));
  }

  /** Opens a file of this content. Its name may be followed by a fragment. */
  void open(String address, String content) {
    String name = address.replaceFirst("#.*", "");
    driver.get("about:blank");
    driver.get(save(name, content).toUri() + address.substring(name.length()));
    settle();
  }

  /** Waits until what has been asked for is drawn. */
  void settle() {
    driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  double number(String expression) {
    return ((Number) run("return " + expression)).doubleValue();
  }

  WebElement element(String id) {
    return driver.findElement(By.id(id));
  }

  String text(String id) {
    return element(id).getDomProperty("textContent");
  }

  /** Returns the names that stand on the stage, each after its kind. */
  List<String> tags() {
    return driver.findElements(By.cssSelector("#tags span")).stream()
        .map(tag -> tag.getDomAttribute("class") + ": " + tag.getText())
        .toList();
  }

  /** Returns where in the window a point of the world lies, given as script for "x, y". */
  Point pixelOf(String point) {
    List<?> pixel =
        (List<?>)
            run(
                """
                const [x, y] = [%s], {viewport, canvas} = app.stage, box = canvas.getBoundingClientRect();
                return [box.left + viewport.screenX(x), box.top + viewport.screenY(y)].map(Math.round)
                """
                    .formatted(point));
    return new Point(((Number) pixel.get(0)).intValue(), ((Number) pixel.get(1)).intValue());
  }

  void pointAt(String point) {
    Point pixel = pixelOf(point);
    act(actions().moveToLocation(pixel.x, pixel.y));
  }

  /** Touches a point of the world with a finger. */
  void tap(String point) {
    Point pixel = pixelOf(point);
    List<Object> finger = List.of(Map.of("x", pixel.x, "y", pixel.y));
    command("Input.dispatchTouchEvent", Map.of("type", "touchStart", "touchPoints", finger));
    command("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    settle();
  }

  void press(CharSequence... keys) {
    act(actions().sendKeys(keys));
  }

  void click(String id) {
    element(id).click();
    settle();
  }

  Actions actions() {
    return new Actions(driver);
  }

  void act(Actions actions) {
    actions.perform();
    settle();
  }

  void await(BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      assertTrue(Instant.now().isBefore(deadline), "the page did not get there");
      settle();
    }
  }

  void awaitReadout(String expected) {
    await(() -> text("readout").equals(expected));
  }

  /** Returns a screenshot as PNG, and keeps it under the name. */
  byte[] screenshot(String name) throws IOException {
    byte[] png = driver.getScreenshotAs(OutputType.BYTES);
    Files.write(FOLDER.resolve(name + ".png"), png);
    return png;
  }
}
