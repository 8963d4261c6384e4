package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.teleia.Effort;
import org.teleia.MadeUpText;

/** Drives the page in Chromium where that and its driver are on the PATH, as in CI. Screenshots go to target/. */
class TeachPageTest {
    private static final String SCRIPT = "<img src=x onerror=\"document.title='run'\"> <b>bold</b>";

    @TempDir
    Path folder;
    private Process server;
    private URI address;
    private ChromeDriver browser;

    private void serve(String text) throws IOException {
        server = TeachCommandTest.start(Files.writeString(folder.resolve("raw.txt"), text), "--lang", "xx", "-o",
                folder.resolve("xx.csv"), "--web");
        address = URI.create(server.inputReader().readLine());
    }

    private static Optional<File> program(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(home -> new File(home, name))
                .filter(File::canExecute).findFirst();
    }

    private void browse(String text) throws IOException {
        assumeTrue(program("chromium").isPresent() && program("chromedriver").isPresent());
        serve(text);
        ChromeOptions options = new ChromeOptions().setBinary(program("chromium").get()).addArguments("--headless",
                "--window-size=1280,900", "--disable-dev-shm-usage", "--disable-background-networking",
                "--disable-component-update", "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        // Chromium refuses to start its sandbox as root.
        options.addArguments(System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of());
        options.setExperimentalOption("prefs", Map.of("download.default_directory", folder.resolve("downloads")
                .toString()));
        browser = new ChromeDriver(new ChromeDriverService.Builder().usingDriverExecutable(program("chromedriver")
                .get()).build(), options);
        browser.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
        browser.get(address.toString());
        settle();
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

    private void settle() {
        find("body[aria-busy=false]");
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private void press(CharSequence key) {
        new Actions(browser).sendKeys(key).perform();
        settle();
    }

    private void screenshot(String name) throws IOException {
        Files.write(Path.of("target", name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    private String download(String link, String name) throws IOException, InterruptedException {
        find(link).click();
        Path file = folder.resolve("downloads").resolve(name);
        for (int i = 0; i < 600 && file.toFile().length() == 0; i++) {
            Thread.sleep(100);
        }
        return Files.readString(file);
    }

    @Test
    @Tag(Effort.SLOW)
    void aLessonByKeyboardEndsInARuleFile() throws IOException, InterruptedException {
        MadeUpText text = MadeUpText.of(400);
        browse(text.text());
        String first = find("#question").getText();
        press("y");
        assertThat(find("#progress").getText()).startsWith("1 answered");
        press("u");
        assertThat(find("#question").getText()).isEqualTo(first);
        for (int i = 0; i < 30 && find("#yes").isEnabled(); i++) {
            press("t");
            int position = Integer.parseInt(browser.switchTo().activeElement().getDomAttribute("data-position"));
            press(text.ends().contains(position) ? "y" : "n");
        }
        assertThat(find("#prompt").getText()).isEqualTo("No place is left in doubt");
        assertThat(find("#taught").getText()).containsPattern("(?i)period remove .*bregom.* [1-9] 0");
        screenshot("lesson");
        assertThat(download("#sentences", "sentences.txt").lines()).hasSize(400);
        String downloaded = download("#rule-file", "xx.csv");
        find("#finish").click();
        settle();
        assertThat(server.waitFor()).isZero();
        assertThat(Files.readString(folder.resolve("xx.csv"))).isEqualTo(downloaded);
    }

    @Test
    @Tag(Effort.SLOW)
    void aClickCorrectsAndTheTextStaysText() throws IOException {
        String text = "Ask Dr. Lee about " + SCRIPT + " now. He knows.";
        browse(text);
        assertThat(find("#text").getDomProperty("textContent")).isEqualTo(text);
        assertThat(browser.getTitle()).isEqualTo("Teach Teleia");
        find("[data-position='7'][aria-pressed=false]").click();
        settle();
        assertThat(find("#reason").getText()).containsSubsequence("Before: no sentence", "remove", "Now: a sentence",
                "insert", "N2=1");
        assertThat(find("[data-position='7']").getDomAttribute("aria-pressed")).isEqualTo("true");
        press(Keys.ENTER);
        assertThat(find("[data-position='7']").getDomAttribute("aria-pressed")).isEqualTo("false");
    }

    @Test
    @Tag(Effort.SLOW)
    void rightToLeftTextRunsThatWayAndSoDoTheArrows() throws IOException {
        browse("NASA פרסמה דוח חדש. פרופ. לוי קרא אותו. הוא שאל: מה קרה? איש לא ידע. ".repeat(20));
        assertThat(find("#question").getCssValue("direction")).isEqualTo("rtl");
        WebElement first = find("#text button");
        WebElement second = find("#text button + button");
        assertThat(second.getRect().x).isLessThan(first.getRect().x);
        first.sendKeys(Keys.ARROW_LEFT);
        assertThat(browser.switchTo().activeElement()).isEqualTo(second);
        press(Keys.ENTER);
        screenshot("lesson-rtl");
    }

    @Test
    void onlyTheAddressThatWasPrintedIsServed() throws IOException {
        serve(MadeUpText.SAMPLE);
        String host = "Host: " + address.getAuthority();
        String answer = "POST /answer?file=0&position=16&reply=n&" + address.getQuery();
        assertThat(address.getHost()).isEqualTo("127.0.0.1");
        assertThat(request("GET /?" + address.getQuery(), host)).startsWith("HTTP/1.1 200")
                .contains("default-src 'none'");
        assertThat(List.of(request("GET /", host), request("GET /rules.csv?token=0", host),
                request(answer, "Host: other.example:" + address.getPort()),
                request(answer, host + "\r\nOrigin: http://other.example"), request(answer, host + "\r\nOrigin: null")))
                .allMatch(response -> response.startsWith("HTTP/1.1 403"));
        assertThat(request(answer.replace("POST", "GET"), host)).startsWith("HTTP/1.1 404");
        assertThat(request(answer.replace("=16", "=3"), host)).startsWith("HTTP/1.1 400");
        assertThat(Files.readAllLines(folder.resolve("xx.answers.jsonl"))).hasSize(1);
        assertThat(request(answer, host + "\r\nOrigin: http://" + address.getAuthority())).contains("\"answers\":1");
    }

    private String request(String line, String headers) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream().write((line + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n")
                    .getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
