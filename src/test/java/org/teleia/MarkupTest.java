package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.teleia.text.Chars;

class MarkupTest {
    private static final Segmenter MARKDOWN = Segmenter.forLanguage("en").withMarkup(Markup.MARKDOWN);
    private static final Segmenter HTML = MARKDOWN.withMarkup(Markup.HTML);
    private static final String TABLE = "| Day | Fee |\n|---|---|\n| Mon | 3 |\n| Tue | 4 |";
    private static final String PAGE = "# Mill\n\nIt is old. It is tall.\n\nIt turns. It hums.\n\n## Fees\n\n" + TABLE
            + "\n\n```\na = 1. B = 2\n```\n\n## Hours\n\nNine to five.\n\n# Ferry\n\nIt is slow.";
    private static final List<String> PIECES = List.of("It rains. ", "Dr. Lee ", "word", " ", "\n", "\n\n", "\r\n",
            "\t",
            "<p>", "</p>", "<b>", "</b>", "<br>", "<li>", "<table>", "<td>", "</table>", "<pre>", "</pre>", "<code>",
            "</code>", "<script>", "</script>", "<!--", "-->", "<h1>", "</h1>", "<sup>", "</sup>", "<a href='x. Y'>",
                    "<",
            "&amp;", "&nbsp;", "&#0;", "&", "# ", "> ", "- ", "1. ", "**", "_", "`", "```", "    ", "[", "](u)", "![",
            "[^1]", "[^1]: ", "[a]: b", "|", "|-|-|", "\\|", "\\", "$", "$$", "---", "===", "😀", "\0", "\ufeff", "。");

    @Test
    void aLineAllInBoldIsASentenceUnlessTheNextGoesOn() {
        for (Markup markup : List.of(Markup.MARKDOWN, Markup.NONE)) {
            assertThat(Segmenter.forLanguage("en").withMarkup(markup).split("**Step 2: Prepare the wall**\nRemove any"
                    + " loose paint with a scraper.\n\nWe were told that this was\n**very important**\nand so we did."))
                    .map(Sentence::text).containsExactly("**Step 2: Prepare the wall**",
                            "Remove any loose paint with a scraper.",
                            "We were told that this was\n**very important**\nand so we did.");
        }
    }

    @Test
    void proseIsWhatAReaderSees() {
        assertThat(HTML.split("<p>Tea &amp;\n  <b>cake.</b> Run <code>a &lt; b</code>.</p><script>x</script>"))
                .map(Sentence::prose).containsExactly("Tea & cake.", "Run a < b.", "");
        assertThat(MARKDOWN.split("---\na: b\n---\n> See [it](u \"T\") \\*now\\*\n> here.\n\n|a|`b\\|c`|\n|-|-|"))
                .map(Sentence::prose).containsExactly("", "See it *now* here.", "a | b|c");
        assertThat(MARKDOWN.withMarkup(Markup.NONE).split("**Go**")).map(Sentence::prose).containsExactly("**Go**");
    }

    @Property(seed = "1", tries = 6000)
    void anySourceComesOutWholeAndAlikeByEveryRoad(@ForAll Random random) {
        String text = random.ints(random.nextInt(30), 0, PIECES.size()).mapToObj(PIECES::get)
                .collect(Collectors.joining());
        Segmenter segmenter = (random.nextBoolean() ? HTML : MARKDOWN).withMinSentenceLength(random.nextInt(2) * 8)
                .withMaxSentenceLength(random.nextInt(4) == 0 ? 12 : 1000);
        List<Sentence> sentences = segmenter.split(text);
        int position = 0;
        for (Sentence sentence : sentences) {
            assertThat(Chars.strip(text.substring(position, sentence.start()))).as(text).isEmpty();
            assertThat(sentence.text()).isNotEmpty().isEqualTo(text.substring(sentence.start(), sentence.end()));
            position = sentence.end();
        }
        assertThat(Chars.strip(text.substring(position))).as(text).isEmpty();
        assertThat(segmenter.split(new StringReader(text))).isEqualTo(sentences);
        assertThat(segmenter.boundaries(text)).isEqualTo(sentences.stream().mapToInt(Sentence::end).toArray());
        assertThat(segmenter.chunks(text, 25, 0)).flatMap(Chunk::sentences).isEqualTo(sentences);
        assertThat(segmenter.chunks(text, 25, 12))
                .allMatch(chunk -> chunk.text().length() <= 25 || chunk.sentences().size() == 1);
        assertThat(segmenter.explain(text)).allMatch(place -> place.position() <= text.length());
    }

    @Test
    void chunksEndAtHeadingsAndCarryThem() {
        assertThat(MARKDOWN.chunks(PAGE, 1000, 100)).map(Chunk::headings).containsExactly(List.of("Mill"),
                List.of("Mill", "Fees"), List.of("Mill", "Hours"), List.of("Ferry"));
        assertThat(HTML.chunks("<h1>A &amp; B</h1><h2>C</h2><p>Go.</p>", 99, 0)).singleElement().satisfies(chunk -> {
            assertThat(chunk.headings()).containsExactly("A & B", "C");
            assertThat(chunk.prose()).isEqualTo("A & B\n\nC\n\nGo.");
        });
    }

    @Test
    void chunksKeepParagraphsAndTablesWholeWhereTheyFit() {
        assertThat(MARKDOWN.chunks(PAGE, TABLE.length(), 0)).map(Chunk::text).startsWith(
                "# Mill\n\nIt is old. It is tall.", "It turns. It hums.", "## Fees", TABLE, "```\na = 1. B = 2\n```");
        assertThat(MARKDOWN.chunks(PAGE, TABLE.length() - 1, 0)).map(Chunk::text)
                .contains("## Fees\n\n| Day | Fee |\n|---|---|\n| Mon | 3 |");
        assertThat(MARKDOWN.chunks(PAGE, TABLE.length(), 12)).map(Chunk::text)
                .contains("It is tall.\n\nIt turns. It hums.", TABLE);
    }

    @Test
    void theLimitsAreRefusedByName() {
        assertThatThrownBy(() -> HTML.split("<div>".repeat(600))).hasMessageContaining("500 levels");
        assertThatThrownBy(() -> MARKDOWN.split(">".repeat(5000) + " x")).hasMessageContaining("500 levels");
        assertThatThrownBy(() -> MARKDOWN.split(new StringReader("a".repeat(5_000_001))).count())
                .isInstanceOf(IllegalArgumentException.class).hasMessageContaining("5000000 characters");
        assertThat(HTML.split("<div>".repeat(490) + "Go.")).hasSize(1);
    }

    @Test
    void explanationsPointIntoTheSource() {
        assertThat(HTML.explain("<i>Dr.</i> Lee <b title='a. B'>left.</b> Go"))
                .map(place -> place.position() + " " + place.isBoundary()).containsExactly("6 false", "40 true");
    }

    @Test
    void everyOptionSurvivesSerialization() throws IOException, ClassNotFoundException {
        Segmenter chosen = MARKDOWN.withDomain("legal").withUnmarked(true).withMinSentenceLength(12);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(chosen);
        }
        Segmenter read = (Segmenter) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(read.toCsv()).isEqualTo(chosen.toCsv()).contains("legal", "space,insert");
        assertThat(read.split(PAGE)).isEqualTo(chosen.split(PAGE)).isNotEqualTo(MARKDOWN.split(PAGE));
    }
}
