package dev.ballast.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Result;
import dev.ballast.model.Source;
import dev.ballast.testing.Chromium;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** The page in a real browser. */
@Tag("slow")
class ReportBrowserTest {
  @TempDir Path folder;
  private static ChromeDriver browser;

  /** Not before all, where a skip would leave no trace in the count of tests. */
  @BeforeEach
  void start() {
    if (browser == null) {
      browser = Chromium.start();
    }
    resize(1200);
  }

  /** A script's error and a breach of the page's own policy would both be logged. */
  @AfterEach
  void theConsoleIsSilent() {
    if (browser != null) {
      assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
      browser = null;
    }
  }

  @Test
  void clicksLeadFromTheRatioDownToTheRowsOfAFile() throws IOException {
    open(Reports.EXAMPLE, "");
    find(".tile a").click();
    assertThat(find("#trace h2").getText()).isEqualTo("SCR ratio, with VA");
    assertThat(find("#trace .formula").getText()).isEqualTo("eligible own funds / SCR");
    follow(
        "with-va.scr",
        "with-va.scr.basic",
        "with-va.scr.market",
        "with-va.scr.market.property",
        "charge.property");
    assertThat(find("#trace .rule").getText()).containsIgnoringCase("property");
    assertThat(find("#trace .article").getText()).isEqualTo("Delegated Regulation 2015/35 Art 174");
    assertThat(find("#trace .parameters").getText()).contains("= 25%");

    follow("assets.property");
    Path assets = Example.FOLDER.resolve("assets.csv");
    List<String> lines = Files.readAllLines(assets);
    int[] rows =
        IntStream.rangeClosed(1, lines.size())
            .filter(row -> lines.get(row - 1).contains(",property,"))
            .toArray();
    String place =
        rows.length == 1 ? "row " + rows[0] : "rows " + rows[0] + "-" + rows[rows.length - 1];
    String hash = Source.of("", Files.readAllBytes(assets)).sha256().substring(0, 12);
    assertThat(find("#trace .file").getText())
        .isEqualTo("assets.csv, " + place + "\nsha256 " + hash);

    find("#trace-back").click();
    assertThat(browser.getCurrentUrl()).endsWith("#figure=charge.property");
    find("#trace .trail a").click();
    assertThat(find("#trace h2").getText()).isEqualTo("SCR ratio, with VA");
    assertThat(find("#trace-back").isEnabled()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {1200, 1600})
  void theKeyboardAloneOpensFollowsAndCloses(int width) throws IOException {
    resize(width);
    open(Reports.EXAMPLE, "");
    WebElement ratio = find(".tile a");
    ratio.sendKeys(Keys.ENTER);
    press(Keys.TAB);
    press(Keys.ENTER);
    assertThat(find("#trace h2").getText()).isEqualTo("Own funds eligible for the SCR, with VA");
    press(Keys.ESCAPE);
    assertThat(find("#trace").isDisplayed()).isFalse();
    assertThat(browser.switchTo().activeElement()).isEqualTo(ratio);

    find("[data-find]").sendKeys(Keys.ENTER);
    press("tax rate", Keys.ENTER);
    assertThat(find("#trace .value").getText()).isEqualTo("27.5%");
    assertThat(find("#trace .file").getText()).startsWith("case.yaml, line ").contains("tax.rate");
  }

  @Test
  void onAWideScreenThePageStaysUsableBesideThePanel() throws IOException {
    resize(1600);
    open(Reports.EXAMPLE, "#figure=with-va.scr");
    find(".tile:last-child a").click();
    assertThat(find("#trace h2").getText()).isEqualTo("SCR ratio: effect of the VA");
    assertThat(find("#trace-back").isEnabled()).isFalse();
  }

  @Test
  void aBarOfAChartOpensItsFigure() throws IOException {
    open(Reports.EXAMPLE, "");
    find("g[data-figure='with-va.scr.basic.diversification'] rect").click();
    assertThat(find("#trace").getText())
        .contains("Diversification, with VA", "not in result.json", "Market risk, with VA");
  }

  @Test
  void namesStayTextInThePanelAndInTheAddress() throws IOException {
    open(
        Reports.oddlyNamed(),
        "#" + new PageCell("", "with-va.best-estimate." + Reports.NAME, false).fragment());
    assertThat(find("#trace h2").getText())
        .isEqualTo("Best estimate of " + Reports.NAME + ", with VA");
    follow("with-va.guaranteed." + Reports.NAME);
    browser.navigate().refresh();
    assertThat(find("#trace h2").getText()).startsWith("Guaranteed cash flows of " + Reports.NAME);
    assertThat(browser.findElements(By.tagName("script"))).hasSize(2);
  }

  @Test
  void nothingIsCutOffOnAPhoneOrADesk() throws IOException {
    open(Reports.EXAMPLE, "");
    for (int width : new int[] {360, 840, 1200}) {
      resize(width);
      assertThat(
              browser.executeScript(
                  "return document.documentElement.scrollWidth -"
                      + " document.documentElement.clientWidth"))
          .as(width + " px")
          .isEqualTo(0L);
    }
    Object cut =
        browser.executeScript(
            """
            return [...document.querySelectorAll("svg text")].filter((text) => {
              const box = text.getBBox(), view = text.ownerSVGElement.viewBox.baseVal;
              return box.x < -2 || box.y < -2 || box.x + box.width > view.width + 2 || box.y + box.height > view.height + 2;
            }).map((text) => text.textContent)
            """);
    assertThat(cut).isEqualTo(List.of());
  }

  private void open(Result result, String fragment) throws IOException {
    browser.get(
        Files.write(folder.resolve(HtmlReport.FILE), HtmlReport.write(result)).toUri() + fragment);
  }

  private static void follow(String... ids) {
    for (String id : ids) {
      browser.findElements(By.cssSelector("#trace .inputs a")).stream()
          .filter(input -> id.equals(input.getDomAttribute("data-figure")))
          .findFirst()
          .orElseThrow(() -> new AssertionError(id + " is not among " + find("#trace").getText()))
          .click();
    }
  }

  private static void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static void resize(int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }
}
