package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.teleia.cli.Run;

/** What the command does, done from Java. */
class ApiTest {
    private static final Segmenter ENGLISH = Segmenter.forLanguage("en");

    @TempDir
    Path folder;

    @Test
    void explainsEachCandidate() throws IOException {
        String text = "Dr. Lee met Brgm. Vale";
        List<Explanation> places = ENGLISH.explain(text);
        assertThat(places).map(Explanation::position).containsExactly(3, 17);
        assertThat(places).map(Explanation::isBoundary).containsExactly(false, true);
        assertThat(places.get(0).rules()).singleElement().asString().contains("learned-rules/en.csv:", "word=@titles");
        assertThat(places.get(1).rules()).isEmpty();
        Path mend = Files.writeString(folder.resolve("mend.csv"),
                "mark,action,when\n" + places.get(1).reversal().orElseThrow());
        assertThat(ENGLISH.withRules(mend).split(text)).hasSize(1);
    }

    @Test
    void evaluates() throws IOException {
        Path corpus = Files.writeString(folder.resolve("c.txt"), "Ask Brgm. Vale.\nShe knows.\nGo now.\n");
        Evaluation evaluation = ENGLISH.evaluate(corpus);
        assertThat(evaluation.recall()).isEqualTo(100);
        assertThat(evaluation.precision()).isCloseTo(66.67, within(0.01));
        assertThat(evaluation.f1()).isEqualTo(80);
        assertThat(evaluation.mistakes())
                .containsExactly(corpus + ":1: false positive: Ask Brgm.‖ Vale. She knows. Go now.");
    }

    @Test
    void aFileThatIsLeftOutTeachesItsOwnTestNothing() throws IOException {
        Path titled = Files.writeString(folder.resolve("a.txt"), "Ask Brgm. Vale today.\n".repeat(11));
        Path plain = Files.writeString(folder.resolve("b.txt"), "It rained today.\nWe stayed inside.\n".repeat(5));
        Map<String, Evaluation> byFile = MarkedCorpus.read(ReadOptions.defaults(), folder)
                .leaveFilesOut(Learner.forLanguage("xx"), () -> { }).byFile();
        assertThat(byFile.get(titled.toString()).mistakes()).hasSize(11);
        assertThat(byFile.get(plain.toString()).f1()).isEqualTo(100);
        assertThat(Run.teleia("evaluate", "--leave-out", folder).out()).containsPattern("a.txt +11 +64.52\n");
        assertThatIOException().isThrownBy(() -> MarkedCorpus.read(ReadOptions.defaults(), plain)
                .leaveFilesOut(Learner.forLanguage("xx"), () -> { })).withMessageContaining("only one file");
    }

    @Test
    void exportsWhatSplitsAlike() throws IOException {
        Segmenter own = ENGLISH.withAbbreviations(List.of("Brgm"));
        own.export(folder.resolve("en.srx"));
        assertThat(Segmenter.loadSrx(folder.resolve("en.srx"), "en").split("Ask Brgm. Vale. Dr. Lee knows."))
                .map(Sentence::text).containsExactly("Ask Brgm. Vale.", "Dr. Lee knows.");
    }

    @Test
    void writesWhatTheCommandWrites() throws IOException {
        Path text = Files.writeString(folder.resolve("t.txt"), "Café open. Go in.");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SentenceWriter(ENGLISH, ReadOptions.defaults()).format(SentenceWriter.Format.CSV)
                .offsets(SentenceWriter.Offsets.BYTES).write(List.of(text), out);
        assertThat(out.toString(StandardCharsets.UTF_8).lines()).containsExactly("text,start,end,file,paragraph",
                "Café open.,0,11," + text + ",1", "Go in.,12,18," + text + ",1");
    }

    @Test
    void theSerialFormNamesNoClassOfOursButSegmenter() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<Class<?>> named = new ArrayList<>();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
            @Override
            protected void annotateClass(Class<?> type) {
                named.add(type);
            }
        }) {
            out.writeObject(ENGLISH.withAbbreviations(List.of("Brgm")).withLineBreaks(LineBreaks.EVERY));
        }
        assertThat(named).containsExactly(Segmenter.class, String[].class);
    }

    @Test
    void serialForm2LoadsWithItsRulesAndOptions() throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(
                Files.newInputStream(Path.of("src/test/resources/formats/segmenter-2.ser")))) {
            assertThat(((Segmenter) in.readObject()).split("Ask Brgm. Vale and Dr. Lee\nnow. Why? \"No. Go.\" "
                    + "x".repeat(45))).map(Sentence::text).containsExactly("Ask Brgm. Vale and Dr. Lee", "now.",
                            "Why? \"No. Go.\"", "x".repeat(40), "xxxxx");
        }
    }
}
