package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.Markup;
import org.teleia.records.FieldPath;

class ChunkOptionsTest {
    private static final String CODE = IntStream.range(0, 100).mapToObj(i -> "  x" + i + " = <é>;")
            .collect(Collectors.joining("\n"));
    private static final List<String> PIECES = List.of("It rains. ", "Жёлтый дом, ", "今天下雨，我们在家", "。", "😀", "word ",
            "\n\n", "\n", "\n```js\n", "  if (a < b) {\n", "`a very long piece of inline code, with commas`",
            "| a | b |\n",
            "|-|-|\n", "# ", "- ", "> ", "**", "<p>", "</p>", "<pre>", "</pre>", "<b class='a b c d e f'>",
            "&amp;&#x1F600;",
            "<td>", "<table>", "<script>let a = 1;</script>", "https://example.com/a/long/address/without/spaces",
            "$x^2$",
            "\n\n1\n00:00:01,000 --> 00:00:02,000\n", "[a link](to/a/page.html)", "\t\t\t\t",
            "![an image of a mill](a.png)");
    private static final String PAGE = """
            <html><head><title>The mill - Site</title><script>track();</script></head><body>
            <header><h1>Site</h1><nav><a href="/">Home</a></nav></header>
            <div><p>Accept cookies.</p>
            <main><article><header><h1>The mill</h1></header>
            <p>It is old.<span hidden> Secret.</span> It turns.</p><aside>Buy shoes.</aside>
            <form><label>Email</label></form><div style="display: none">Gone.</div>
            <p>Entry is free.</p><footer>By Ann.</footer></article></main></div>
            <footer>All rights.</footer></body></html>
            """;

    private static List<String> values(Run run, String key) throws IOException {
        List<String> values = new ArrayList<>();
        for (String line : run.lines()) {
            try (JsonParser json = FieldPath.parser(line)) {
                json.nextToken();
                FieldPath.Value value = FieldPath.find(json, key, null);
                values.add(value.text() != null ? value.text() : line.substring(value.start(), value.end()));
            }
        }
        return values;
    }

    private static Run split(String text, String options) {
        return Run.withInput(text, (Object[]) ("split --lang en --format jsonl " + options).split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"markdown", "html"})
    void codeIsCutAtItsLinesAndKeepsItsIndent(String markup) throws IOException {
        String source = markup.equals("html") ? "<pre>" + CODE.replace("<", "&lt;").replace("x", "<i class=x>x</i>")
                + "</pre>" : "```x\n" + CODE + "\n```\n";
        Run run = split(source, "--markup " + markup + " --chunk 100 --max-length 100 --strip-markup");
        List<String> chunks = values(run, "text");
        assertThat(chunks).allMatch(chunk -> chunk.length() <= 100).hasSizeLessThan(16);
        assertThat(String.join("\n", chunks)).isEqualTo(CODE);
        for (int i = 0; i < chunks.size(); i++) {
            String own = source.substring(Integer.parseInt(values(run, "start").get(i)),
                    Integer.parseInt(values(run, "end").get(i)));
            assertThat(own.replaceAll("\\D", "")).isEqualTo(chunks.get(i).replaceAll("\\D", ""));
        }
    }

    @Test
    void aTableIsCutAtItsRowsAndASentenceAtAClause() throws IOException {
        assertThat(values(split("| Day | Fee |\n|-|-|\n| Monday | 5 |\n| Tuesday | 6 |\n| Sunday | free |\n",
                "--markup markdown --chunk 30 --max-length 30 --strip-markup"), "text"))
                .containsExactly("Day | Fee\nMonday | 5", "Tuesday | 6\nSunday | free");
        assertThat(values(split("When the rain stopped, we went out to the old mill.", "--chunk 32 --max-length 32"),
                "text")).containsExactly("When the rain stopped,", "we went out to the old mill.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "markdown", "html", "srt"})
    void noChunkIsOverItsSizeAndNoTextIsLost(String markup) throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            String text = random.ints(random.nextInt(60), 0, PIECES.size()).mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            String unit = List.of("bytes", "utf-16", "code-points").get(i % 3);
            int size = 8 + random.nextInt(60);
            String options = "--markup " + markup + " --offsets " + unit + (i % 2 == 0 ? " --strip-markup" : "")
                    + (i % 5 == 0 ? " --min-length 8" : "");
            List<String> chunks = values(split(text, options + " --chunk " + size + " --max-length " + size
                    + " --min-chunk " + size / 2), "text");
            assertThat(chunks).as("%s in %s", options, text).allMatch(chunk -> !chunk.isBlank() && size >= (unit
                    .equals("bytes") ? chunk.getBytes(StandardCharsets.UTF_8).length
                    : unit.equals("utf-16") ? chunk.length() : chunk.codePointCount(0, chunk.length())));
            assertThat(String.join("", chunks).replaceAll("\\s", "")).as("%s in %s", options, text)
                    .isEqualTo(String.join("", values(split(text, options), "text")).replaceAll("\\s", ""));
        }
    }

    @Test
    void bytesAreThoseOfTheFile() throws IOException {
        Run run = Run.withInput(("\ufeff" + "Long words go on ".repeat(9)).getBytes(StandardCharsets.UTF_16LE), "split",
                "--format", "jsonl", "--offsets", "bytes", "--chunk", 40, "--max-length", 40);
        assertThat(values(run, "text")).isNotEmpty().allMatch(chunk -> chunk.length() <= 20);
    }

    @Test
    void aSmallSectionJoinsTheNeighbourItIsClosestTo() throws IOException {
        String page = "# Mill\n\n## Fees\n\nAdults pay five pounds at the gate.\n\n## Dogs\n\nNo.\n\n# Farm\n\nIt"
                + " has sheep"
                + " and two old horses.\n\n## Shop\n\nIt sells wool, flour, eggs and jam in the summer months.";
        Run run = split(page, "--markup markdown --strip-markup --chunk 70 --min-chunk 20");
        assertThat(values(run, "text")).first().asString().endsWith("gate.\n\nDogs\n\nNo.");
        assertThat(values(run, "headings")).containsExactly("[\"Mill\"]", "[\"Farm\"]", "[\"Farm\",\"Shop\"]");
        assertThat(split(page, "--min-chunk 20").err()).contains("--min-chunk needs a --chunk");
    }

    @Test
    void theMainTextIsWhatThePageMarksAsSuch() throws IOException {
        assertThat(values(split(PAGE, "--markup html --main-text --strip-markup"), "text"))
                .containsExactly("The mill", "It is old.", "It turns.", "Entry is free.", "By Ann.");
        Run run = split(PAGE, "--markup html --main-text --chunk 1000 --min-chunk 500");
        assertThat(values(run, "headings")).containsOnly("[\"The mill\"]");
        for (int i = 0; i < run.lines().size(); i++) {
            assertThat(values(run, "text").get(i)).doesNotContain("shoes", "Email", "Gone", "cookies", "track",
                    "rights")
                    .isEqualTo(PAGE.substring(Integer.parseInt(values(run, "start").get(i)),
                            Integer.parseInt(values(run, "end").get(i))));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', value = {"<nav>Home</nav><p>Text.</p><footer>Bye</footer> # Text.",
        "<nav>Only links.</nav> # Only links.", "<main></main><p>Text.</p><aside>Ad</aside> # Text.",
        "<form><h1>All</h1><p>Text.</p></form><p>More.</p> # All|Text.|More.",
        "<p>One.</p><nav>Home<p>Two. # One.|Home|Two.",
        "<header><main>In.</main></header>Out. # In.", "<main hidden>Old.</main><p>Text.</p> # Text.",
        "<div role=main>In.</div><p>Out.</p> # In.", "<p>A.</p><aside role=doc-footnote>Note.</aside> # A.|Note.",
        "<p>A.</p><div class=sidebar>B.</div><div hidden=until-found>C.</div> # A.|B.|C."})
    void whatIsInDoubtIsKept(String page, String expected) throws IOException {
        assertThat(values(split(page, "--markup html --main-text --strip-markup"), "text"))
                .containsExactly(expected.split("\\|"));
    }

    @Test
    void eachSentenceHasItsKind() throws IOException {
        assertThat(values(split("---\na: b\n---\n# H\n\nText.\n\n- Item. Two.\n\n> Said.\n\n    code\n\n$$x ="
                + " 1$$\n\na|b\n-|-\n",
                "--markup markdown"), "kind")).containsExactly("markup", "heading", "prose", "list-item", "list-item",
                "quotation", "code", "formula", "table-row");
        assertThat(values(split("<h2>H</h2><ul><li><p>Item</ul><pre>x</pre><table><td>a</table>Text", "--markup html"),
                "kind")).containsExactly("heading", "list-item", "code", "table-row", "prose");
        assertThat(split("Plain.", "--markup none").out()).doesNotContain("kind");
        assertThat(Markup.ofFile("page.MDX")).isEqualTo(Markup.MARKDOWN);
    }
}
