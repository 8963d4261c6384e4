package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.teleia.io.OneByteAtATime;

class SplitMarkupTest {
    private static final String PAGE = "# Café 😀\n\n**Stop.** Type `a. B` now.\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aFilesNameSaysItsMarkupUnlessTheOptionDoes() throws IOException {
        Path page = file("page.MD", PAGE);
        assertThat(Run.teleia("split", "--lang", "en", page, file("b.html", "<p>a</p><p>b</p>"), "--threads", "2")
                .lines())
                .containsExactly("# Café 😀", "**Stop.**", "Type `a. B` now.", "<p>a</p>", "<p>b</p>");
        assertThat(Run.teleia("split", "--markup", "none", file("c.html", "<p>a</p><p>b</p>")).lines()).hasSize(1);
        assertThat(Run.teleia("explain", page).out()).doesNotContain("a.‖");
    }

    @Test
    void proseHasTheOffsetsOfItsSource() {
        assertThat(Run.withInput(PAGE, "split", "--markup", "markdown", "--strip-markup", "--format", "csv").lines())
                .containsExactly("text,start,end,file,paragraph", "Café 😀,0,8,-,1", "Stop.,10,19,-,2",
                        "Type a. B now.,20,36,-,2");
        assertThat(Run.withInput("<style>p{}</style><p>é.</p><p>B.</p>", "split", "--markup", "html", "--strip-markup",
                "--format", "csv", "--offsets", "bytes").lines()).endsWith("é.,18,28,-,2", "B.,28,37,-,3").hasSize(3);
        assertThat(Run.withInput(PAGE, "split", "--strip-markup").err()).contains("needs --markup");
    }

    @Test
    void chunksCarryTheirHeadingsInEveryFormat() throws IOException {
        Path page = file("page.md", "# =A\n## B\nGo.");
        assertThat(Run.teleia("split", "--chunk", "99", "--format", "jsonl", page).out())
                .endsWith(",\"headings\":[\"=A\",\"B\"]}\n");
        assertThat(Run.teleia("split", "--chunk", "99", "--format", "csv", page).out())
                .startsWith("text,start,end,file,paragraph,headings\n").endsWith(",'=A > B\n");
        assertThat(Run.withInput("{\"t\":\"# A\\nGo.\"}", "split", "--field", "t", "--markup", "markdown", "--chunk",
                "99")
                .out()).endsWith(",\"sentence_headings\":[\"A\"]}\n");
        assertThat(Run.withInput("t\n<h1>A</h1>Go.\n", "split", "--column", "t", "--markup", "html", "--chunk", "99",
                "--strip-markup").out()).endsWith("sentence_headings\n\"A\n\nGo.\",1,0,13,A\n");
        assertThat(Run.withInput("# A\nGo.", "split", "--chunk", "99", "--format", "jsonl").out())
                .doesNotContain("headings");
    }

    @Test
    void pastALimitAskedForMarkupIsRefusedAndANamedFileIsPlainText() throws IOException {
        for (Path file : List.of(file("deep.html", "<div>".repeat(700) + "It rains. We stay."),
                file("long.md", "It rains. We stay.\n\n".repeat(260_000)))) {
            Run asked = Run.teleia("split", "--markup", file.toString().endsWith("md") ? "markdown" : "html", file);
            assertThat(asked.status()).isEqualTo(1);
            assertThat(asked.err()).contains(file.toString(), "the limit of", "--markup none");
            Run named = Run.teleia("split", file);
            assertThat(named.err()).contains("warning: " + file + " is split as plain text");
            assertThat(named.lines()).isEqualTo(Run.teleia("split", "--markup", "none", file).lines());
        }
    }

    @Test
    void shortSentencesJoinANeighbour() {
        assertThat(Run.withInput("Hi. Yes. It rains all day. We stay at home. Ok.", "split", "--min-length", "10")
                .lines())
                .containsExactly("Hi. Yes. It rains all day.", "We stay at home. Ok.");
        assertThat(Run.withInput("<p><em>Hi.</em> It rains all day.</p>", "split", "--min-length", "10", "--markup",
                "html").lines()).hasSize(1);
        assertThat(Run.withInput("", "split", "--min-length", "-1").status()).isEqualTo(2);
    }

    @Test
    void markdownFromAPipeIsWrittenWhileItArrives() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> beforeTheEnd = new ArrayList<>();
        InputStream pipe = new SequenceInputStream(
                new OneByteAtATime("1. **Rest.**\n   Sleep is good. Go to bed".getBytes(StandardCharsets.UTF_8)),
                new InputStream() {
                    @Override
                    public int read() {
                        beforeTheEnd.add(out.toString(StandardCharsets.UTF_8));
                        return -1;
                    }
                });
        Main.run("split --markup markdown --strip-markup".split(" "), new Console(pipe, out, System.err));
        assertThat(beforeTheEnd).first().isEqualTo("Rest.\nSleep is good.\n");
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("Rest.\nSleep is good.\nGo to bed\n");
    }

    @Test
    void aSlowPipeGivesTheSameOffsetsAsAFile() throws IOException {
        Path page = Path.of("src/test/resources/cases/chat-answers.md");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run("split --markup markdown --format jsonl".split(" "), new Console(
                new OneByteAtATime(Files.readAllBytes(page)), out, System.err));
        // A line of = makes a heading of what a feed has given out as prose.
        assertThat(out.toString(StandardCharsets.UTF_8).replaceAll(",\"kind\":[^}]*", "")).isEqualTo(Run.teleia("split",
                "--format", "jsonl", page).out().replace(page.toString(), "-").replaceAll(",\"kind\":[^}]*", ""));
    }
}
