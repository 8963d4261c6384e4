package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.teleia.Effort;
import org.teleia.MadeUpText;

/** What the page shows, and where. */
@Tag(Effort.SLOW)
class TeachPageLayoutTest extends BrowserFixture {
    private static final String CHINESE = "他说：“今天下雨了。”我们没有出门；大家都在家里看书，谁也不说话……明天呢？明天再说。";
    private static final int PHONE_HEIGHT = 640;

    /** An edge of a character of the text. */
    private double edge(int index, String side) {
        return number("""
                const range = document.createRange();
                const walker = document.createTreeWalker(document.getElementById('text'), NodeFilter.SHOW_TEXT);
                let [index, node] = [arguments[0], walker.nextNode()];
                for (; index >= node.length; node = walker.nextNode()) {
                  index -= node.length;
                }
                range.setStart(node, index);
                range.setEnd(node, index + 1);
                return range.getBoundingClientRect()[arguments[1]];""", index, side);
    }

    private double middleOfMark(int position) {
        return number("return arguments[0].getBoundingClientRect().left + parseFloat(getComputedStyle(arguments[0],"
                + " '::after').left)", find(place(position)));
    }

    /** Whether all of an element is in the window, and in its box if that scrolls. */
    private boolean isInView(String selector) {
        return (Boolean) browser.executeAsyncScript("new IntersectionObserver(([seen]) => arguments[1]("
                + "seen.intersectionRatio > .99)).observe(arguments[0])", find(selector));
    }

    private void usePhone() {
        browser.executeCdpCommand("Emulation.setDeviceMetricsOverride", Map.of("width", 360, "height", PHONE_HEIGHT,
                "deviceScaleFactor", 1, "mobile", true));
        open();
    }

    @ParameterizedTest
    @ValueSource(strings = {"המדד עלה 7.3 אחוזים בשעה 06:15 היום. NASA פרסמה דוח חדש. פרופ. לוי קרא אותו. ",
            "شاخص 7.3 درصد در ساعت 06:15 بالا رفت. می‌خواهیم بدانیم چرا؟ کسی نمی‌داند. "})
    void marksLeaveRightToLeftTextInItsOrder(String text) throws IOException {
        browse(text.repeat(20));
        for (String number : new String[] {"7.3", "06:15"}) {
            for (int i = text.indexOf(number); i < text.indexOf(number) + number.length() - 1; i++) {
                assertThat(edge(i + 1, "left")).isCloseTo(edge(i, "right"), within(1.0));
            }
        }
        int inNumber = text.indexOf(".3") + 1;
        int atEnd = text.indexOf(". ") + 1;
        assertThat(middleOfMark(inNumber)).isCloseTo(edge(inNumber - 1, "right"), within(1.0));
        assertThat(middleOfMark(atEnd)).isBetween(edge(atEnd, "left") - 1, edge(atEnd - 1, "left"));

        WebElement first = find("#text button");
        WebElement second = find("#text button + button");
        assertThat(second.getRect().x).isLessThan(first.getRect().x);
        first.sendKeys(Keys.ARROW_LEFT);
        assertThat(browser.switchTo().activeElement()).isEqualTo(second);
        screenshot("lesson-rtl-" + text.length());
    }

    @Test
    void aPlaceWithNoSpaceAfterItIsDrawn() throws IOException {
        browse(CHINESE.repeat(20));
        int position = CHINESE.indexOf('；') + 1;
        assertThat(endsAt(position)).isFalse();
        assertThat(number("const ring = getComputedStyle(arguments[0], '::after');"
                + " return ring.display === 'none' ? 0 : parseFloat(ring.width)", find(place(position)))).isPositive();
        assertThat(middleOfMark(position)).isCloseTo(edge(position, "left"), within(1.0));
        screenshot("lesson-zh");
        click(place(position));
        assertThat(endsAt(position)).isTrue();
    }

    @Test
    void showInTheTextHighlightsThePlaceAfterAClick() throws IOException {
        browse("mora vel sona ".repeat(300) + "we saw the Brgm. Vale there.");
        usePhone();
        click("#locate");
        assertThat(find("#text .located").getDomAttribute("aria-label")).endsWith("Brgm.");
        assertThat(find("#text .located").getCssValue("outline-style")).isEqualTo("solid");
        assertThat(isInView("#text .located") && isInView("#text .highlight")).isTrue();
        screenshot("lesson-located");
    }

    @Test
    void aLongTextHasASliderAndASearchAndKeepsItsPlace() throws IOException {
        String text = MadeUpText.of(20_000).text();
        browseWith(write("a.txt", "One rare\nbird. " + text), write("b.txt", text + " A RARE bird. " + text));
        find("#slider").sendKeys(Keys.END);
        await("text", text.substring(text.length() - 100));
        settle();
        assertThat(textOf("#page")).matches("Page (\\d{3}) of \\1");
        assertThat(find("#next").isEnabled()).isFalse();

        find("#words").sendKeys("rare bird", Keys.ENTER);
        settle();
        assertThat(textOf("#found")).isEqualTo("2 of 2");
        assertThat(isInView("#text .highlight")).isTrue();
        String page = textOf("#page");
        browser.navigate().refresh();
        settle();
        assertThat(textOf("#page")).isEqualTo(page);
        assertThat(textOf("#text")).contains("A RARE bird.");

        find("#words").sendKeys("rare bird", Keys.ENTER);
        settle();
        click("#find");
        assertThat(textOf("#found")).isEqualTo("1 of 2");
        find("#words").sendKeys("(", Keys.ENTER);
        settle();
        assertThat(textOf("#found")).isEqualTo("Not found");
    }

    @Test
    void onAPhoneTheAnswersStayInViewAndSoDoesTheNoticeThatTheCommandHasStopped()
            throws IOException, InterruptedException {
        browse(CHINESE.repeat(30) + "\n\n见 Brgm. Vale 说。\n\n好。\n\n" + CHINESE + "Ask Trkm. Lee; Now.");
        usePhone();
        Set<Rectangle> places = new HashSet<>();
        int questions = 0;
        for (; questions < 4 && find("#no").isEnabled(); questions++) {
            assertThat(isInView("#yes") && isInView("#no") && isInView("#question .place")).isTrue();
            places.add(find("#no").getRect());
            screenshot("lesson-phone");
            click("#no");
        }
        assertThat(questions).isGreaterThan(1);
        assertThat(places).hasSize(1);
        assertThat(number("return document.documentElement.scrollWidth")).isEqualTo(360);

        browser.executeScript("scrollTo(0, " + PHONE_HEIGHT / 2 + ")");
        server.destroyForcibly().waitFor();
        await("notice", "The command has stopped");
        assertThat(isInView("#notice")).isTrue();
        assertThat(find("#undo").isEnabled()).isFalse();
    }
}
