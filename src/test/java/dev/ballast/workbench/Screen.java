package dev.ballast.workbench;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import dev.ballast.testing.Chromium;
import dev.ballast.workbench.store.Disk;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogType;

/** A real browser that is worked by the keyboard alone. */
final class Screen implements AutoCloseable {
  /** Where to save a picture of each page that is checked, for someone to look at. */
  private static final String PICTURES = System.getProperty("ballast.pictures");

  final ChromeDriver browser = Chromium.start();

  Screen() {
    resize(1280, 900);
  }

  void open(String address) {
    browser.get(
        address.startsWith("/")
            ? URI.create(browser.getCurrentUrl()).resolve(address).toString()
            : address);
    settle();
  }

  WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  String text() {
    return find("main").getText();
  }

  /** The first visible link, button or summary whose words start so. */
  WebElement control(String words) {
    WebElement found =
        (WebElement)
            browser.executeScript(
                "return [...document.querySelectorAll('a, button, summary')].find(e =>"
                    + " e.checkVisibility() && e.textContent.trim().startsWith(arguments[0]))",
                words);
    assertThat(found).as("'%s' in: %s", words, text()).isNotNull();
    return found;
  }

  /** Presses Enter on a control that leads to a page, and waits for that page's work. */
  void press(String words) {
    leave(() -> control(words).sendKeys(Keys.ENTER));
    settle();
  }

  void unfold(String words) {
    control(words).sendKeys(Keys.ENTER);
  }

  void type(String name, String text) {
    find("[name='" + name + "']").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
  }

  /** Chooses from a list by typing the start of an entry. */
  void choose(String selector, String entry) {
    find(selector).sendKeys(entry);
    settle();
  }

  void upload(String selector, Path... files) {
    leave(
        () ->
            find(selector + " input[type=file]")
                .sendKeys(
                    Stream.of(files)
                        .map(file -> file.toAbsolutePath().toString())
                        .collect(joining("\n"))));
    settle();
  }

  /** Does something after which the browser shows a new page. */
  void leave(Runnable action) {
    browser.executeScript("window.left = true");
    action.run();
    await("!window.left && document.readyState === 'complete'");
  }

  void settle() {
    await(
        "document.readyState === 'complete' && !document.querySelector('.progress, .htmx-request,"
            + " .htmx-settling')");
  }

  /** The text of the report that the page frames. */
  String report() {
    browser.switchTo().frame(find("iframe"));
    await("document.querySelector('main') !== null");
    String text = text();
    browser.switchTo().defaultContent();
    return text;
  }

  /**
   * The page has no serious fault of accessibility, every control can be tabbed to, and nothing
   * overflows.
   */
  void check(String name) {
    Results results = new AxeBuilder().disableIframeTesting().analyze(browser);
    assertThat(results.isErrored()).as(name + ": " + results.getErrorMessage()).isFalse();
    assertThat(results.getPasses()).isNotEmpty();
    assertThat(
            results.getViolations().stream()
                .filter(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
                .map(rule -> rule.getId() + " " + rule.getNodes().get(0).getHtml()))
        .as(name)
        .isEmpty();
    assertThat(
            (List<?>)
                browser.executeScript(
                    "return [...document.querySelectorAll('a, button, input, select, textarea,"
                        + " summary')].filter(e => e.tabIndex < 0).map(e => e.outerHTML)"))
        .as(name)
        .isEmpty();
    assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
        .as(name + " fits the window")
        .isEqualTo(true);
    // A refusal's status is logged too, and is no fault of the page.
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
        .as(name)
        .allMatch(entry -> entry.getMessage().matches(".*responded with a status of 4.*"));
    if (PICTURES != null) {
      for (int width : List.of(1920, 1280)) {
        resize(width, 1700);
        Disk.write(
            Path.of(PICTURES, name + "-" + width + ".png"),
            browser.getScreenshotAs(OutputType.BYTES));
      }
      resize(1280, 900);
    }
  }

  @Override
  public void close() {
    browser.quit();
  }

  private void resize(int width, int height) {
    browser.manage().window().setSize(new Dimension(width, height));
  }

  private void await(String condition) {
    Client.until(
        () -> {
          try {
            return (Boolean) browser.executeScript("return " + condition);
          } catch (WebDriverException whileLoading) {
            return false;
          }
        },
        met -> met);
  }
}
