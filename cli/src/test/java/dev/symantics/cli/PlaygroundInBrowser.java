package dev.symantics.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The page in headless Chromium. Its name keeps it out of the ordinary tests: docs/playground.md has its command. */
@SuppressWarnings("NullAway.Init")
class PlaygroundInBrowser {
    private static RunningPlayground playground;
    private static ChromeDriver browser;

    @BeforeAll
    static void start() throws IOException {
        ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium", "chromium-browser"));
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start its sandbox as root.
            options.addArguments("--no-sandbox");
        }
        playground = RunningPlayground.start();
        // The driver gives Chromium a new, empty profile.
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static File onPath(String... names) {
        return Stream.of(String.valueOf(System.getenv("PATH")).split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new AssertionError(names[0] + " is not on the PATH"));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
            playground.close();
        }
    }

    @BeforeEach
    void open() {
        resize(1280, 1000);
        browser.get(playground.address().toString());
        settle();
    }

    /** A script's error, a missing file and a breach of the page's policy all show here. */
    @AfterEach
    void theConsoleIsEmpty() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }

    @Test
    void aStudentSeesOneTermUnderSeveralInterpretersAndStepsTheMachine() throws IOException {
        assertThat(text("#value")).isEqualTo("8");
        assertThat(text("#type")).isEqualTo("Int");
        assertThat(all(".pane svg .binder")).isNotEmpty();
        assertThat(text(".pane .bytecode")).containsIgnoringCase("lmul");
        screenshot("student");

        type("term", "8 - (1 + 2)");
        new Select(all(".pane .pass").get(1)).selectByValue("push-neg");
        settle();
        assertThat(text(".pane .source")).isEqualTo("8 + (-1 - 2)");

        assertThat(text("#count")).startsWith("1 of ");
        one("#forward").click();
        assertThat(text("#count")).startsWith("2 of ");
        one("#position").sendKeys(Keys.END);
        assertThat(all("#state dd").stream().map(WebElement::getText)).containsExactly("–", "–", "5", "STOP");
    }

    @Test
    void anAuthorSeesWhyAndChangesTheInput() throws IOException {
        chooseCel();
        assertThat(text("#value")).isEqualTo("false");
        assertThat(all(".reason").getLast().getText()).containsSubsequence("user.age", "34");
        new Actions(browser).moveToElement(all(".reason").getLast()).perform();
        await(() -> !all("#term .pointed").isEmpty());
        screenshot("author");

        type("input", "{\"user\": {\"active\": true, \"age\": 61, \"country\": \"FR\", \"roles\": [\"buyer\"]}}");
        assertThat(text("#value")).isEqualTo("true");
        type("input", "{\"user\": }");
        assertThat(text("#input-problems")).startsWith("1:10");
    }

    @Test
    void problemsAreMarkedInPlace() throws IOException {
        type("term", "1 + true");
        assertThat(text("#term-problems")).contains("1:5", "expected Int, found Bool");
        await(() -> all("#term .mark.error").size() == 1);
        assertThat(all(".pane svg")).isEmpty();
        screenshot("problem");
    }

    @Test
    void completionAndHoverComeFromTheLanguage() throws IOException {
        chooseCel();
        type("term", "'abc'");
        new Actions(browser).click(one("#term")).sendKeys(".startsW").perform();
        await(() ->
                !all(".ace_autocomplete").isEmpty() && text(".ace_autocomplete").contains("startsWith"));
        settle();
        screenshot("completion");
        new Actions(browser).sendKeys(Keys.ENTER, "('a')").perform();
        settle();
        assertThat(text("#value")).isEqualTo("true");

        await(() -> !all("#term .ace_role-member").isEmpty());
        // Ace's text lets the pointer through, so it is the place that counts.
        new Actions(browser).moveToElement(one("#term .ace_role-member")).perform();
        await(() -> text("#hover").contains("startsWith"));
    }

    @Test
    void aWordAfterAMinusSignIsCompleted() {
        type("term", "let total = 5 in 7-tot");
        new Actions(browser)
                .click(one("#term"))
                .keyDown(Keys.CONTROL)
                .sendKeys(" ")
                .keyUp(Keys.CONTROL)
                .perform();
        await(() ->
                !all(".ace_autocomplete").isEmpty() && text(".ace_autocomplete").contains("total"));
        new Actions(browser).sendKeys(Keys.ENTER).perform();
        settle();
        assertThat(text("#value")).isEqualTo("2");
    }

    @Test
    void markupStaysText() {
        String markup = "<i id=evil>x</i>";
        chooseCel();
        type("input", "{\"data\": \"" + markup + "\"}");
        type("term", "data + '" + markup + "'");
        for (String part : List.of("#value", "#why", ".pane svg", ".pane .json", "#state")) {
            assertThat(text(part)).as(part).contains("<i id=evil>");
        }
        type("term", "{'a': 1}['" + markup + "']");
        assertThat(text("#term-problems")).contains(markup);
        await(() -> !all("#term .ace_error").isEmpty());
        new Actions(browser).moveToElement(one("#term .ace_error")).perform();
        await(() -> all(".ace_tooltip").stream().anyMatch(tip -> tip.getText().contains(markup)));
        assertThat(all("#evil")).isEmpty();
    }

    @Test
    void aNarrowDarkPageDoesNotScrollSideways() throws IOException {
        resize(390, 800);
        emulateScheme("dark");
        chooseCel();
        new Select(one("#examples")).selectByIndex(1);
        settle();
        screenshot("narrow");
        emulateScheme("light");
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    private static void chooseCel() {
        all("#languages button").getLast().click();
        settle();
    }

    /** Puts a text in the place of an editor's own, as pasting does. */
    private static void type(String editor, String text) {
        browser.executeScript("ace.edit(arguments[0]).setValue(arguments[1], 1)", editor, text);
        settle();
    }

    private static void settle() {
        await(() -> "false".equals(one("main").getDomAttribute("aria-busy")));
    }

    private static void await(BooleanSupplier condition) {
        new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(100))
                .ignoring(StaleElementReferenceException.class)
                .until(ignored -> condition.getAsBoolean());
    }

    private static void resize(int width, int height) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    private static void emulateScheme(String scheme) {
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    private static void screenshot(String name) throws IOException {
        WebElement page = one("html");
        resize(
                Integer.parseInt(String.valueOf(browser.executeScript("return innerWidth"))),
                page.getSize().getHeight());
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(folder.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    private static WebElement one(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }

    private static String text(String selector) {
        return one(selector).getText();
    }
}
