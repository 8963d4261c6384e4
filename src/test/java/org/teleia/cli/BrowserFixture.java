package org.teleia.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Drives a lesson in Chromium where that and its driver are on the PATH, as in CI. Screenshots go to target/. */
abstract class BrowserFixture {
    /** Longer than the page takes for a double click, and for the reading of a question. */
    private static final int PAUSE_MILLIS = 750;

    @TempDir
    Path folder;
    Process server;
    URI address;
    ChromeDriver browser;

    Path rules() {
        return folder.resolve("xx.csv");
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    void serve(Object... arguments) throws IOException {
        server = TeachCommandTest.start(Stream.concat(Stream.of(arguments), Stream.of("-o", rules(), "--web"))
                .toArray());
        address = URI.create(server.inputReader().readLine());
    }

    void browse(String text) throws IOException {
        browseWith(write("raw.txt", text), "--lang", "xx");
    }

    void browseWith(Object... arguments) throws IOException {
        assumeTrue(program("chromium").isPresent() && program("chromedriver").isPresent());
        serve(arguments);
        ChromeOptions options = new ChromeOptions().setBinary(program("chromium").get()).addArguments("--headless",
                "--window-size=1280,1000", "--disable-dev-shm-usage", "--disable-background-networking",
                "--disable-component-update", "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        // Chromium refuses to start its sandbox as root.
        options.addArguments(System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of());
        options.setExperimentalOption("prefs", Map.of("download.default_directory", folder.resolve("downloads")
                .toString()));
        browser = new ChromeDriver(new ChromeDriverService.Builder().usingDriverExecutable(program("chromedriver")
                .get()).build(), options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
        open();
    }

    private static Optional<File> program(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(home -> new File(home, name))
                .filter(File::canExecute).findFirst();
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (browser != null) {
            browser.quit();
        }
        if (server != null) {
            server.destroyForcibly().waitFor();
        }
    }

    void open() {
        browser.get(address.toString());
        settle();
    }

    void settle() {
        find("body[aria-busy=false]");
    }

    WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    /** Waits until an element holds some words. */
    void await(String id, String words) {
        browser.findElement(By.xpath("//*[@id='" + id + "'][contains(., '" + words + "')]"));
    }

    String textOf(String selector) {
        return find(selector).getText();
    }

    int count(String selector) {
        return (int) number("return document.querySelectorAll(arguments[0]).length", selector);
    }

    double number(String script, Object... arguments) {
        return ((Number) browser.executeScript(script, arguments)).doubleValue();
    }

    static String place(int position) {
        return "[data-position='" + position + "']";
    }

    boolean endsAt(int position) {
        return Boolean.parseBoolean(find(place(position)).getDomAttribute("aria-pressed"));
    }

    void press(CharSequence key) {
        new Actions(browser).sendKeys(key).perform();
        settle();
    }

    void pause() {
        new Actions(browser).pause(PAUSE_MILLIS).perform();
    }

    void click(String selector) {
        pause();
        find(selector).click();
        settle();
    }

    /** Finishes the lesson, and splits a file by its rules. */
    List<String> finishAndSplit(Path file) throws InterruptedException {
        click("#finish");
        server.waitFor();
        return Run.teleia("split", "--rules", rules(), file).lines();
    }

    void screenshot(String name) throws IOException {
        Files.write(Path.of("target", name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }
}
