package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitFilesTest {
    @TempDir
    Path folder;

    private Path file(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void anOutputThatEndsInGzIsPacked() throws IOException {
        Path packed = folder.resolve("out.txt.gz");
        Run.withInput("It rains. We stay.", "split", "-o", packed).lines();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            assertThat(in).hasContent("It rains.\nWe stay.\n");
        }
    }

    @Test
    void shiftBytesOfADeclaredEncodingAreNotTakenForBinary() throws IOException {
        assertThat(Run.withInput("비 가 온 다. 집 에 있 다.".getBytes("ISO-2022-KR"), "split", "--encoding", "ISO-2022-KR")
                .lines()).containsExactly("비 가 온 다.", "집 에 있 다.");
    }

    @Test
    void aFolderGivesItsTextsInOrderAndNamesTheRest() throws IOException {
        file("b/two.txt", "Three.");
        file("a.txt", "One. Two.");
        file("README.md", "Read me.");
        file(".git/config", "Hidden.");
        Path pdf = file("a.pdf", "%PDF-1.7");
        Run run = Run.teleia("split", folder);
        assertThat(run.lines()).containsExactly("Read me.", "One.", "Two.", "Three.");
        assertThat(run.err()).hasLineCount(2)
                .contains("hidden or special: " + folder.resolve(".git"), "not plain text: " + pdf);
        assertThat(Run.teleia("split", pdf).status()).isEqualTo(1);
    }

    @Test
    void aFolderWithNoTextIsAnError() throws IOException {
        assertThat(Run.teleia("split", folder).err()).contains("holds no file to split");
        file("a.pdf", "%PDF-1.7");
        file("b.pdf", "%PDF-1.7");
        assertThat(Run.teleia("split", folder).status()).isEqualTo(1);
    }

    @Test
    void recordsAreTakenByTheirEnding() throws IOException {
        file("a.jsonl", "{\"t\":\"Go.\"}");
        Path table = file("b.CSV", "t\nStay.");
        Run run = Run.teleia("split", folder, "--field", "t");
        assertThat(run.lines()).singleElement().asString().contains("Go.");
        assertThat(run.err()).contains("passed over", table.toString());
        assertThat(Run.teleia("split", folder, "--column", "t").lines()).endsWith("Stay.,1,0,5");
    }

    @Test
    void theOutputIsWrittenWholeOrNotAtAll() throws IOException {
        Path text = file("in/a.txt", "One. Two.");
        Path out = folder.resolve("in/out.txt");
        assertThat(Run.teleia("split", folder, "-o", out)).isEqualTo(new Run(0, "", ""));
        assertThat(out).hasContent("One.\nTwo.\n");
        assertThat(Run.teleia("split", text, text, folder.resolve("missing"), "-o", out).status()).isEqualTo(1);
        assertThat(out).hasContent("One.\nTwo.\n");
        assertThat(folder.resolve("in").toFile().list()).containsExactlyInAnyOrder("a.txt", "out.txt");
        assertThat(Run.teleia("split", text, "-o", "-").lines()).containsExactly("One.", "Two.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.txt", "in/b.txt", "in/README.md", "rules.csv", "words.txt"})
    void nothingThatIsReadIsWrittenOver(String name) throws IOException {
        file("in/b.txt", "One. Two.");
        file("in/README.md", "One. Two.");
        Object[] args = {"split", file("a.txt", "One. Two."), folder.resolve("in"), "--abbreviations",
            file("words.txt", "Brgm."), "--rules", file("rules.csv", "mark,action,when\nperiod,remove,word=Dr\n"),
            "-o", folder.resolve(name)};
        String before = Files.readString(folder.resolve(name));
        Run run = Run.teleia(args);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("input");
        assertThat(folder.resolve(name)).hasContent(before);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void norIsItAppendedTo() throws IOException, InterruptedException {
        Path text = file("a.txt", "One. Two.");
        Process java = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp",
                System.getProperty("java.class.path"), Main.class.getName(), "split", folder.toString())
                .redirectOutput(ProcessBuilder.Redirect.appendTo(text.toFile())).start();
        assertThat(java.waitFor()).isEqualTo(2);
        assertThat(text).hasContent("One. Two.");
    }
}
