package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A headless Chromium. Both programs are named, so that Selenium fetches neither. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;
    private Path page;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless=new",
                        "--window-size=1300,1200",
                        "--disable-gpu",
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
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(names[0] + " is missing; scripts/test installs it"));
    }

    void open(Path file) {
        page = file;
        driver.get("about:blank");
        log(LogType.BROWSER);
        log(LogType.PERFORMANCE);
        driver.get(file.toUri().toString());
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

    /** The left, top, width and height in pixels of each match, without its stroke. */
    List<double[]> boxes(String selector) {
        String all = (String) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(node => node.getBBox()).map(b => [b.x, b.y, b.width, b.height]).join(' ')",
                selector);
        return Stream.of(all.split(" "))
                .map(box -> Stream.of(box.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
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
                        .filter(url -> !url.startsWith("data:")))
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
