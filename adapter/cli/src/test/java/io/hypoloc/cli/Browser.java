package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A headless Chromium. Both programs are named, so that Selenium fetches neither. */
final class Browser implements AutoCloseable {
    static final int DESKTOP = 1280;
    static final int PHONE = 390;

    private final ChromeDriver driver;
    private Path page;

    /** Gives a parameter of this type the one browser of the whole run. */
    static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Browser.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(Browser.class, type -> new Browser(), Browser.class);
        }
    }

    /** An element's place in the window, in pixels. */
    record Box(double left, double top, double width, double height) {
        double x() {
            return left + width / 2;
        }

        double y() {
            return top + height / 2;
        }

        boolean holds(Box other) {
            return other.x() >= left && other.x() <= left + width && other.y() >= top && other.y() <= top + height;
        }
    }

    private Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless=new",
                        "--window-size=1300,1200",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(
                "goog:loggingPrefs",
                Map.of(LogType.BROWSER, Level.ALL.getName(), LogType.PERFORMANCE, Level.ALL.getName()));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    }

    private static File program(String... names) {
        return onPath(names)
                .orElseThrow(() -> new IllegalStateException(names[0] + " is missing; scripts/test installs it"));
    }

    static Optional<File> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    void open(Path file) {
        open(file, DESKTOP);
    }

    /** In a window of that width, and as high as a small laptop's or a phone's. */
    void open(Path file, int widthPx) {
        page = file;
        driver.get("about:blank");
        resize(widthPx, "screen");
        log(LogType.BROWSER);
        log(LogType.PERFORMANCE);
        driver.get(file.toUri().toString());
    }

    private void resize(int widthPx, String medium) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", widthPx, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", medium));
    }

    /** Changes the open page's window, and waits until the page has followed. */
    void resize(int widthPx) {
        resize(widthPx, "screen");
        // Timers run in the order in which they fall due, so this one comes after the page's own.
        driver.executeAsyncScript(
                "requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(arguments[0], 150)))");
    }

    /** Lays the page out as for printing on A4, which has 688 pixels between the page's margins. */
    void layOnPaper() {
        resize(688, "print");
        driver.executeScript("dispatchEvent(new Event('beforeprint'))");
    }

    void leaveAndComeBack() {
        driver.get("about:blank");
        driver.navigate().back();
    }

    void reload() {
        driver.navigate().refresh();
    }

    /** The value of a JavaScript expression. */
    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    double number(String expression) {
        return ((Number) evaluate(expression)).doubleValue();
    }

    /** Waits for it. */
    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    @SuppressWarnings("unchecked")
    List<String> texts(String selector) {
        return (List<String>) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(node => node.textContent)", selector);
    }

    /** Of all matches, with blanks between. */
    String text(String selector) {
        return String.join(" ", texts(selector));
    }

    /** Of each match that is displayed; of a path without its stroke. */
    List<Box> boxes(String selector) {
        String all = (String) driver.executeScript(
                "return JSON.stringify([...document.querySelectorAll(arguments[0])].filter(node => node.getClientRects().length).map(node => node.getBoundingClientRect()))",
                selector);
        return List.of(new Gson().fromJson(all, Box[].class));
    }

    Box box(String selector) {
        List<Box> all = boxes(selector);
        assertThat(all).as(selector).hasSize(1);
        return all.get(0);
    }

    /** Whether the middle of the one match can be seen without scrolling. */
    boolean shows(String selector) {
        return new Box(0, 0, number("innerWidth"), number("innerHeight")).holds(box(selector));
    }

    /** To whatever has the focus. */
    void type(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Presses Tab until a match has the focus. */
    void tabTo(String selector) {
        for (int presses = 0; boxes(selector + ":focus").isEmpty(); presses++) {
            assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(80);
            type(Keys.TAB);
        }
    }

    /** Replaces the text of the field of that name. */
    void set(String name, String text) {
        find("[name=" + name + "]").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text, Keys.ENTER);
    }

    /** With the mouse, wherever the middle of the match is. */
    void clickAt(String selector) {
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", find(selector));
        Box at = box(selector);
        new Actions(driver)
                .moveToLocation((int) Math.round(at.x()), (int) Math.round(at.y()))
                .click()
                .perform();
    }

    void drag(String selector, int rightPx, int downPx) {
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", find(selector));
        new Actions(driver).dragAndDropBy(find(selector), rightPx, downPx).perform();
    }

    /** Saves a figure as the reader does, beside the page, and returns the file's text. */
    String save(String figure) throws IOException, InterruptedException {
        Path file = page.resolveSibling(figure + ".svg");
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", page.getParent().toString()));
        find("#" + figure + " figcaption button").click();
        for (int waits = 0; waits < 600 && !(Files.exists(file) && Files.size(file) > 0); waits++) {
            Thread.sleep(50);
        }
        return Files.readString(file);
    }

    void press(String text) {
        driver.findElement(By.xpath("//button[.='" + text + "']")).click();
    }

    /** Since the page was opened, nothing was written to the console and nothing but the page was fetched. */
    void assertQuiet() {
        assertThat(log(LogType.BROWSER)).isEmpty();
        assertThat(log(LogType.PERFORMANCE).stream()
                        .map(entry ->
                                JsonParser.parseString(entry).getAsJsonObject().getAsJsonObject("message"))
                        .filter(message -> message.get("method").getAsString().equals("Network.requestWillBeSent"))
                        .map(message -> message.getAsJsonObject("params")
                                .getAsJsonObject("request")
                                .get("url")
                                .getAsString())
                        .filter(url -> !url.matches("(?s)(data|blob):.*")))
                .containsExactly(page.toUri().toString());
    }

    private List<String> log(String type) {
        return driver.manage().logs().get(type).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
