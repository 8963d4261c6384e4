package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code split --strip-markup} prints of a file. */
class StripMarkupTest {
    @TempDir
    Path folder;

    private static Arguments prints(String extension, String source, String... lines) {
        return Arguments.of(extension, source, List.of(lines));
    }

    static Stream<Arguments> html() {
        return Stream.of(
                prints("html", "<p>Use <code>ls<code> here.</p><p>Next one. Third.</p>",
                        "Use ls here.", "Next one.", "Third."),
                prints("html", "<p>Use <tt>ls<tt> here.</p><p>Next one. Third.</p>",
                        "Use ls here.", "Next one.", "Third."),
                prints("html", "<p>Press <kbd>Enter. Then wait.<p>Done.", "Press Enter.", "Then wait.", "Done."),
                prints("html", "<p>A mark<sup>1. It goes on.<p>Done.", "A mark1.", "It goes on.", "Done."),
                prints("html", "<p>See <svg> this. And that.</p>", "See this.", "And that."),
                prints("html", "<table><tr><td><ul><li>One</li><li>Two</li></ul></table>", "One", "Two"),
                prints("html", "<pre>  a\n    b</pre>", "  a     b"),
                prints("xhtml", "<p>Say <![CDATA[fish & <chips>]]> now.</p>", "Say fish & <chips> now."),
                prints("xhtml", "<script>//<![CDATA[\na < b\n//]]></script><p>Go.</p>", "Go."),
                prints("xhtml", "<?xml version='1.0'?>\n<!DOCTYPE html [\n<!ENTITY a 'b'>\n]>\n<p>Go.</p>", "Go."),
                prints("html", "<!DOCTYPE html >\n<p>Go.", "Go."),
                prints("ssml", "<speak>Say <![CDATA[fish & chips]]> now.</speak>", "Say fish & chips now."),
                prints("ssml", "<speak><metadata>By me.</metadata>Hear <audio src='a'><desc>a door</desc>this"
                        + "</audio> now.</speak>", "Hear this now."));
    }

    static Stream<Arguments> frontMatter() {
        return Stream.of(
                prints("md", "---\n# Slide one\n\nSome text.\n\n---\n# Slide two",
                        "Slide one", "Some text.", "Slide two"),
                prints("md", "---\nWarning: hot\n\nKeep it from the edge.\n\n---\nGo.",
                        "Warning: hot", "Keep it from the edge.", "Go."),
                prints("md", "---\n# Slide one\n\nNote: hot\n\n---\nGo.", "Slide one", "Note: hot", "Go."),
                prints("md", "---\nWarning: hot\n\nHe said this: go away.\n\n---\nGo.",
                        "Warning: hot", "He said this: go away.", "Go."),
                prints("md", "---\nWarning: hot\n\n    cool it\n\n---\nGo.", "Warning: hot", "cool it", "Go."),
                prints("md", "---\nTitle: Mill\nDate: 2020\n---\nGo.", "Go."),
                prints("md", "---\ntitle: Mill\n\ndate: 2020\n\n---\nGo.", "Go."),
                prints("md", "---\rtitle: Mill\rtags:\r- old\r---\rGo.", "Go."),
                prints("md", "---\r\n# A comment\r\ntitle: >\r\n  A mill\r\n---\r\nGo.", "Go."),
                prints("md", "+++\ntitle = 'Mill'\n+++\nGo.", "Go."));
    }

    static Stream<Arguments> markdown() {
        return Stream.of(
                prints("md", "![a \\| b](x.png)", "a | b"),
                prints("md", "Run <code>a \\| b</code> now.", "Run a | b now."),
                prints("md", "|x|\n|-|\n|<http://x.org/a\\|b> ![c \\| d](x.png)|", "x", "http://x.org/a|b c | d"),
                prints("md", "Pay in US$. Then **read** this. Or pay in A$ today.",
                        "Pay in US$.", "Then read this.", "Or pay in A$ today."),
                prints("md", "|x|\n|-|\n|<ul><li>One</li><li>Two</li></ul>|", "x", "One Two"),
                prints("md", "> <p>One\n> two.</p>", "One two."),
                prints("md", "> So $a +\n> b$ holds.", "So $a + b$ holds."),
                prints("md", "So ($a +\nb$), and $$c \\\\  \nd$$, hold.", "So ($a + b$), and $$c \\\\ d$$, hold."),
                prints("md", "Lunch is $$. We **like** it. Dinner is $$$ now.",
                        "Lunch is $$.", "We like it.", "Dinner is $$$ now."),
                prints("md", "Open \\(my\\_file\\) \\(see \\[1\\]\\) \\(or _not_\\) at \\(ab_i\\).",
                        "Open (my_file) (see [1]) (or not) at \\(ab_i\\)."),
                prints("md", "|x|y|\n|-|-|\n|a|b|**one** more|c \\| d|\n|e|f|\n|g", "x | y", "a | b | one more | c | d",
                        "e | f", "g"),
                prints("md", "> x|y\r\n> -|-\r\n> a|b|and `c`\r\n\r\nGo.", "x | y", "a | b | and c", "Go."),
                prints("md", "|\n|-|\nNo columns.\n|a|b|", "No columns.", "a | b"),
                prints("md", "Set &region; to &lt;5&#62;.", "Set &region; to <5>."),
                prints("md", "It ended \\(finally\\) at \\(x^2\\).", "It ended (finally) at \\(x^2\\)."),
                prints("md", "```\n  a\n    b\n```", "  a     b"),
                prints("md", "- [x] Done\n- [ ] Open\n- [x](u) stays", "Done", "Open", "x stays"));
    }

    @ParameterizedTest
    @MethodSource({"html", "frontMatter", "markdown"})
    void allThatAReaderSeesComesOut(String extension, String source, List<String> expected) throws IOException {
        Path file = Files.writeString(folder.resolve("page." + extension), source);
        assertThat(Run.teleia("split", "--lang", "en", "--strip-markup", file).lines()).isEqualTo(expected);
    }

    @Test
    void codeThatIsNeverClosedDoesNotJoinTheRestOfThePage() {
        assertThat(Run.withInput("<p>Use <code>ls<code> here.</p><p>Next one. Third.</p>", "split", "--markup", "html")
                .lines()).containsExactly("<p>Use <code>ls<code> here.</p>", "<p>Next one.", "Third.</p>");
    }

    @Test
    void aTableWithTooManyCellsIsPlainTextAndTheFolderGoesOn() throws IOException {
        Files.writeString(folder.resolve("a.md"),
                "|a".repeat(12) + "|\n" + "|-".repeat(12) + "|\n" + ("|1".repeat(12) + "|\n").repeat(90_000));
        Files.writeString(folder.resolve("b.md"), "**Go.**");
        Run run = Run.teleia("split", "--lang", "en", folder);
        assertThat(run.err()).contains("a.md is split as plain text", "1000000 cells");
        assertThat(run.lines()).endsWith("**Go.**");
    }

    @Test
    void aLongHeadingIsCutWhereChunksRepeatIt() {
        List<String> chunks = Run.withInput("It rains all day. ".repeat(1000) + "\n---\nGo.", "split", "--markup",
                "markdown", "--chunk", "100", "--format", "jsonl").lines();
        assertThat(chunks).hasSizeGreaterThan(100).allMatch(chunk -> chunk.matches(".*\"headings\":\\[\".{199}…\"]}"));
    }
}
