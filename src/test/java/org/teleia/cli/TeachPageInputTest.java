package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;
import org.teleia.Effort;
import org.teleia.MadeUpText;

/** Each answer counts once, for the question that was read, or the page says why not. */
@Tag(Effort.SLOW)
class TeachPageInputTest extends BrowserFixture {
    private static final String TEXT = MadeUpText.of(400).text();

    private long answersKept() throws IOException {
        return Files.readAllLines(folder.resolve("xx.answers.jsonl")).size() - 1;
    }

    /** Keeps back the requests that start with a path, until the script {@code release()} runs. */
    private void holdBack(String path) {
        browser.executeScript("""
                const [send, path] = [fetch, arguments[0]];
                const released = new Promise(resolve => window.release = resolve);
                window.fetch = async (address, options) => {
                  await (address.startsWith(path) && released);
                  return send(address, options);
                };""", path);
    }

    private void release() {
        browser.executeScript("release()");
        settle();
    }

    @Test
    void aDoubleClickAnswersOneQuestion() throws IOException {
        browse(TEXT);
        new Actions(browser).click(find("#no")).perform();
        settle();
        // The second half, after the next question has come.
        browser.executeScript("arguments[0].dispatchEvent(new MouseEvent('click', {detail: 2}))", find("#no"));
        assertThat(textOf("#notice")).isEqualTo("A double click counts once.");
        pause();
        new Actions(browser).doubleClick(find("#text button")).perform();
        settle();
        assertThat(answersKept()).isEqualTo(2);
    }

    @Test
    void aKeyCountsAsSoonAsTheQuestionIsShownAndIsRefusedAloudBefore() throws IOException {
        browse(TEXT);
        holdBack("answer");
        new Actions(browser).sendKeys("nn").perform();
        assertThat(textOf("#notice")).contains("not counted");
        release();
        assertThat(answersKept()).isOne();
        press("u");
        holdBack("text");
        new Actions(browser).sendKeys("n").perform();
        await("progress", "1 answered");
        new Actions(browser).sendKeys("u").perform();
        await("progress", "0 answered");
        release();
        assertThat(find("#notice").isDisplayed()).isFalse();
    }

    @Test
    void keysWorkInTheListOfFilesAndAreTextInTheSearch() throws IOException {
        browseWith(write("a.txt", TEXT), write("news.txt", MadeUpText.SAMPLE), "--lang", "xx");
        find("#words").sendKeys("yes");
        find("#file").sendKeys("n");
        settle();
        assertThat(answersKept()).isOne();
        assertThat(find("#words").getDomProperty("value")).isEqualTo("yes");
        assertThat(textOf("#file option:checked")).isEqualTo("a.txt");
    }

    @Test
    void aSecondTabOverrulesNothingAndCatchesUp() throws IOException {
        browse(TEXT);
        String first = browser.getWindowHandle();
        holdBack("version");
        browser.switchTo().newWindow(WindowType.TAB);
        String second = browser.getWindowHandle();
        open();
        press("n");
        String next = textOf("#question");

        browser.switchTo().window(first);
        press("y");
        assertThat(textOf("#notice")).contains("another tab", "not counted");
        assertThat(textOf("#question")).isEqualTo(next);
        assertThat(answersKept()).isOne();
        click("#undo");

        browser.switchTo().window(second);
        await("progress", "0 answered");
        assertThat(textOf("#outcome")).contains("another tab");
    }

    @Test
    void undoSaysWhatItTookBack() throws IOException {
        browse(TEXT);
        String question = textOf("#question");
        press("n");
        press("u");
        assertThat(textOf("#outcome")).matches("Took back: no at “.*\\.‖ .*”\\. That changed \\d+ places.*");
        assertThat(textOf("#question")).isEqualTo(question);
        press("u");
        assertThat(textOf("#notice")).isEqualTo("There is no answer to take back.");
    }
}
