package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.teleia.Effort;
import org.teleia.MadeUpText;

/** What answers and corrections on the page teach. */
@Tag(Effort.SLOW)
class TeachPageTest extends BrowserFixture {
    private static final String SCRIPT = "<img src=x onerror=\"document.title='run'\"> <b>bold</b>";

    private String download(String link, String name) throws IOException, InterruptedException {
        find(link).click();
        Path file = folder.resolve("downloads").resolve(name);
        for (int i = 0; i < 600 && file.toFile().length() == 0; i++) {
            Thread.sleep(100);
        }
        return Files.readString(file);
    }

    @Test
    void aLessonByKeyboardSaysWhenToStopAndEndsInARuleFile() throws IOException, InterruptedException {
        MadeUpText text = MadeUpText.of(400);
        browse(text.text());
        for (int i = 0; i < 30 && find("#yes").isEnabled(); i++) {
            assertThat(textOf("#progress")).doesNotContain(" 0 places");
            press("t");
            int position = Integer.parseInt(browser.switchTo().activeElement().getDomAttribute("data-position"));
            press(text.ends().contains(position) ? "y" : "n");
        }
        assertThat(textOf("#progress")).endsWith(" 0 places in doubt");
        assertThat(textOf("#advice")).contains("time to stop");
        assertThat(textOf("#taught")).containsPattern("(?i)period remove .*bregom.* [1-9] 0");
        screenshot("lesson");
        assertThat(download("#sentences", "sentences.txt").lines()).hasSize(400);
        String downloaded = download("#rule-file", "xx.csv");
        click("#finish");
        assertThat(server.waitFor()).isZero();
        assertThat(Files.readString(rules())).isEqualTo(downloaded);
        assertThat(textOf("#notice")).contains("The rules are in " + rules(), "teleia split --rules " + rules());
    }

    @Test
    void aClickCorrectsAndTheTextStaysText() throws IOException {
        String text = "Ask Dr. Lee about " + SCRIPT + " now. He knows.";
        browse(text);
        assertThat(find("#text").getDomProperty("textContent")).isEqualTo(text);
        assertThat(browser.getTitle()).isEqualTo("Teach Teleia");
        assertThat(endsAt(7)).isFalse();
        click(place(7));
        assertThat(textOf("#reason")).containsSubsequence("Before: no sentence", "remove", "Now: a sentence",
                "insert", "N2=1");
        assertThat(endsAt(7)).isTrue();
        press(Keys.ENTER);
        assertThat(endsAt(7)).isFalse();
        assertThat(textOf("#progress")).startsWith("1 answered");
    }

    @Test
    void joiningOneBrokenSentenceJoinsNoHeading() throws IOException, InterruptedException {
        String broken = "The bridge was opened by the\n\nMayor on Monday.\n\n";
        StringBuilder text = new StringBuilder(broken);
        for (int i = 0; i < 100; i++) {
            text.append("Report on ").append(List.of("roads", "schools", "water", "parks").get(i % 4))
                    .append("\n\nThe work goes on. It costs ").append(i).append(" pounds.\n\n");
        }
        Path raw = write("raw.txt", text.toString());
        browseWith(raw, "--base", "en");
        click(place(broken.indexOf('\n')));
        assertThat(textOf("#outcome")).isEqualTo("That answer changed no other place.");
        assertThat(finishAndSplit(raw)).hasSize(301).startsWith("The bridge was opened by the  Mayor on Monday.",
                "Report on roads");
    }

    @Test
    void theOtherPlacesThatAnAnswerChangedAreCountedAndShown() throws IOException {
        browse("Ask Brgm. Vale now, Brgm says. ".repeat(61) + "That is all.");
        click(place(9));
        assertThat(textOf("#outcome")).startsWith("That answer changed 60 other places.");
        click("#show-changes");
        assertThat(count("#changed li")).isEqualTo(50);
        click("#more-changes");
        assertThat(count("#changed li")).isEqualTo(60);
        assertThat(find("#more-changes").isDisplayed()).isFalse();
        assertThat(textOf("#changed li")).contains("Brgm. Vale", "No sentence ends here now.");
        click("#changed li button");
        assertThat(find(".located").getDomAttribute("data-position")).isEqualTo("40");
        screenshot("lesson-changes");
    }

    @Test
    void aCorrectionInAPageWithMarkupHolds() throws IOException, InterruptedException {
        Path raw = write("raw.html", "<h1>Who &amp; why</h1><p>Ask Brgm. <b>Vale</b> about it. He knows.</p>");
        browseWith(raw, "--base", "en");
        String prose = find("#text").getDomProperty("textContent");
        assertThat(prose).isEqualTo("Who & why\n\nAsk Brgm. Vale about it. He knows.");
        assertThat(endsAt(prose.indexOf(" Vale"))).isTrue();
        click(place(prose.indexOf(" Vale")));
        assertThat(finishAndSplit(raw)).containsExactly("<h1>Who &amp; why</h1>",
                "<p>Ask Brgm. <b>Vale</b> about it.", "He knows.</p>");
    }

    @Test
    void aSentenceWithoutAMarkCanBeEnded() throws IOException, InterruptedException {
        String text = "Thanks a lot See you soon. We paid a lot for it. Ask Tom now.";
        browse(text);
        assertThat(count(place(12))).isZero();
        click("#spaces");
        assertThat(textOf("#about-spaces")).contains("--unmarked");
        click(place(12));
        screenshot("lesson-spaces");
        click("#spaces");
        assertThat(endsAt(12)).isTrue();
        assertThat(finishAndSplit(folder.resolve("raw.txt"))).containsExactly("Thanks a lot", "See you soon.",
                "We paid a lot for it.", "Ask Tom now.");
    }

    @Test
    void aSkipPutsOffItsWholeKind() throws IOException {
        StringBuilder text = new StringBuilder();
        for (char letter = 'a'; letter <= 'z'; letter++) {
            text.append("We asked the Br").append(letter).append("gm. Vale about it. ");
        }
        browse(text + "It rose by 5 pct. in May; Then it fell: Nobody knew.");
        int alike = 0;
        for (int i = 0; i < 15 && find("#skip").isEnabled(); i++) {
            alike += find("#question .place").getDomAttribute("aria-label").endsWith("gm.") ? 1 : 0;
            press("s");
            assertThat(textOf("#outcome")).contains("put off");
        }
        assertThat(alike).isOne();
        assertThat(textOf("#advice")).contains("like those that you skipped");
    }

    @Test
    void aNewLessonSaysWhatIsNotThereYet() throws IOException {
        browse("We saw the Brgm. Vale there.");
        assertThat(textOf("#progress")).isEqualTo("0 answered, 1 place in doubt");
        assertThat(find("#undo").isEnabled()).isFalse();
        assertThat(textOf("#no-rules")).startsWith("None yet.");
        click(place(16));
        assertThat(find("#undo").isEnabled()).isTrue();
        assertThat(find("#no-rules").isDisplayed()).isFalse();
    }
}
