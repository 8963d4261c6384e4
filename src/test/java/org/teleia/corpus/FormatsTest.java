package org.teleia.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.teleia.SharedData;
import org.teleia.io.AtomicFile;
import org.teleia.io.Inputs;

class FormatsTest {
    private static final String FIRST = "\"Go,\" said Dr. Lee & Co.";
    private static final String QUOTED = "\"\"\"Go,\"\" said Dr. Lee & Co.\"";
    private static final String SECOND = "We can't.";

    @TempDir
    Path folder;

    private static List<String> sentences(Corpus corpus) throws IOException {
        return MemoryCorpus.read(corpus).entries().stream().map(MemoryCorpus.Entry::text).toList();
    }

    private List<String> read(String name, String content, String marker) throws IOException {
        AtomicFile.write(folder.resolve(name), content);
        return sentences(new Corpus(List.of(folder.resolve(name)), Inputs.logged(), marker, null));
    }

    private static String token(String id, String form, boolean spaceAfter) {
        return id + "\t" + form + "\t_\t_\t_\t_\t_\t_\t_\t" + (spaceAfter ? "_" : "SpaceAfter=No") + "\n";
    }

    static Stream<Arguments> formats() {
        String tokens = token("1", "\"Go,", false) + token("2", "\"", true) + token("3", "said Dr. Lee & Co.", true)
                + "\n"
                + token("1", "We", true) + token("2-3", "can't", false) + token("2", "can", true)
                + token("3", "not", true)
                + token("3.1", "go", true) + token("4", ".", true);
        return Stream.of(
                arguments("lines.txt", "\ufeff " + FIRST + "\r\n\r\n" + SECOND, null),
                arguments("lines.txt.gz", FIRST + "\u2028" + SECOND + "\n", null),
                arguments("text.conllu", "# text = " + FIRST + "\n" + token("1", "x", true) + "\n# text = " + SECOND,
                        null),
                arguments("tokens.txt", "# sent_id = 1\n" + tokens, null),
                arguments("forms.conllu", "# text = " + FIRST + "\n\n1\tWe\n2\tcan't.\n", null),
                arguments("tags.xml",
                        "<doc>\n<s id=\"1\">&quot;Go,\" said\n <w>Dr.</w> Lee &amp; Co.</s> <s>We can&apos;t.</s>",
                        null),
                arguments("marked.txt", FIRST.replace("said ", "said\n") + "§§ " + SECOND + "§§", "§§"),
                arguments("marked.txt", FIRST + "<eos> " + SECOND + "<eos>\n", null),
                arguments("table.csv", "id,sentence\n1," + QUOTED + "\n2," + SECOND + "\n", null),
                arguments("table.csv", "Export;;\n;;\nID;Text;Note\n1;" + QUOTED + ";x\n;;\n2; " + SECOND + " ;\n",
                        null),
                arguments("table.txt", "id\tsentence\n1\t" + FIRST + "\n2\t" + SECOND + "\n", null),
                arguments("numbered.txt", "1\t" + FIRST + "\n2\t" + SECOND + "\n", null),
                arguments("column.csv", "sentence\n" + QUOTED + "\n" + SECOND + "\n", null),
                arguments("bare.csv", QUOTED + "\n" + SECOND + "\n", null));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyFormatGivesTheSameSentences(String name, String content, String marker) throws IOException {
        assertThat(read(name, content, marker)).containsExactly(FIRST, SECOND);
    }

    @Test
    void proseIsNotTakenForATable() throws IOException {
        List<String> prose = List.of("Images, text, sound", "Red, green, blue.", "One\ttab, two.");
        assertThat(read("prose.txt", String.join("\n", prose), null)).isEqualTo(prose);
    }

    @Test
    void runningTextMayBeOneHugeLine() throws IOException {
        assertThat(read("marked.txt", "It rains.<eos> ".repeat(200_000), null)).hasSize(200_000)
                .containsOnly("It rains.");
        assertThat(read("tags.txt", "<s>It rains.</s>".repeat(200_000), null)).hasSize(200_000)
                .containsOnly("It rains.");
    }

    @Test
    void aFolderIsReadInOrderWithoutItsNotes() throws IOException {
        Files.createDirectories(folder.resolve("b"));
        for (String name : List.of("b/c.txt", "a.txt", "README.md", ".hidden", "words.txt")) {
            Files.writeString(folder.resolve(name), name);
        }
        assertThat(sentences(Corpus.of(List.of(folder)))).containsExactly("a.txt", "b/c.txt");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', value = {
        "a.txt # <s>One.</s>/<s>Two./<s>Three.</s> # # line 2: <s> is not closed",
        "a.txt # One. Two. # @@ # line 1: the marker '@@' does not occur",
        "a.csv # id,sentence/1,One, two. # # line 2: the row has 3 cells",
        "a.csv # id,sentence/1,\"One./2,Two. # # line 2: a quoted cell is not closed"})
    void faultsNameTheirLine(String name, String content, String marker, String message) {
        assertThatIOException().isThrownBy(() -> read(name, content.replaceAll("(?<!<)/", "\n"), marker))
                .withMessageContaining(name + ", " + message);
    }

    @Test
    void publishedTreebanksReadTheSameFromTokensAsFromComments() throws IOException {
        for (String name : List.of("el_gdt-ud-dev.conllu", "en_ewt-ud-dev.conllu")) {
            String published = Files.readString(SharedData.path("formats/" + name));
            assertThat(read("tokens", published.replaceAll("(?m)^# text.*\n", ""), null)).hasSizeGreaterThan(400)
                    .isEqualTo(read("comments", published.replace('\u00a0', ' '), null));
        }
    }
}
