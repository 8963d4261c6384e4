package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command writes over anything that it reads. These run in a shell, for its redirections. */
@EnabledOnOs(OS.LINUX)
class OverwriteTest {
    private static final Map<String, String> FILES = Map.of("c/xx/c.txt", "It rains.\nWe stay.\nThey go.\nSo do we.\n",
            "c/SOURCES.csv", "file,source\n", "raw/book.txt", "It rains. We stay.\n", "words.txt", "Brgm.\n",
            "rules.csv", "mark,action,when\nperiod,remove,space=no\n");

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        Files.createSymbolicLink(folder.resolve("link"), Path.of("raw/book.txt"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"learn c/xx -o raw/book.txt --raw raw", "learn c/xx -o link --raw raw",
        "learn c/xx --base rules.csv -o rules.csv", "learn c/xx --abbreviations words.txt -o words.txt",
        "learn c/xx -o c/SOURCES.csv", "learn -o c/xx/c.txt < c/xx/c.txt", "learn c/xx -o - >> c/xx/c.txt",
        "export --rules rules.csv -o rules.csv", "compare --folds 2 c/xx --html c/xx/c.txt", "rebuild c -o c/xx"})
    void isRefused(String command) throws IOException, InterruptedException {
        assertThat(shell(command + " 2> err")).isEqualTo(2);
        assertThat(folder.resolve("err")).content().containsAnyOf("is also an input", "part of the corpus");
        FILES.forEach((name, content) -> assertThat(folder.resolve(name)).hasContent(content));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dev/stdout >> log 2>&1", "/dev/stderr 2>> log", "/dev/fd/3 3>> log 2>> log"})
    void anOpenStreamIsAddedTo(String output) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("log"), "earlier\n");
        assertThat(shell("learn c/xx -o " + output)).isZero();
        assertThat(folder.resolve("log")).content().startsWith("earlier\n")
                .containsSubsequence("mark,action,when", ",layer,shared", "Wrote");
    }

    @Test
    void aPlaceThatCannotBeWrittenIsNamedBeforeAnyWork() {
        assertThat(Run.teleia("compare", "--folds", 2, "missing.txt", "--html", folder.resolve("no/r.html")).err())
                .contains("r.html: cannot write it");
        assertThat(Run.teleia("learn", "missing.txt", "-o", folder).err()).contains("it is a folder");
    }

    @Test
    void aReadOnlyFileStays() throws IOException {
        Path file = folder.resolve("words.txt");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        assertThat(Run.withInput("Go.", "split", "-o", file).err())
                .contains("words.txt: cannot write it: it is read-only");
        assertThat(file).hasContent(FILES.get("words.txt"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"here/a.csv", "alias.csv", "c/../here/here/a.csv"})
    void theRulesOfALessonDoNotReplaceItsAnswersThroughALink(String answers) throws IOException {
        Files.createSymbolicLink(folder.resolve("here"), Path.of("."));
        Files.createSymbolicLink(folder.resolve("alias.csv"), Path.of("a.csv"));
        assertThat(Run.teleia("teach", folder.resolve("raw"), "--jsonl", "-o", folder.resolve("a.csv"), "--answers",
                folder.resolve(answers)).err()).contains("would replace the answers");
    }

    @Test
    @Timeout(60)
    void aStoppedRunLeavesNoUnfinishedFile() throws IOException, InterruptedException {
        File out = Files.createDirectory(folder.resolve("out")).toFile();
        Process run = start("split -o out/a.txt");
        while (out.list().length == 0) {
            Thread.sleep(10);
        }
        // Unlike the process's own method, this leaves its input open.
        run.toHandle().destroy();
        assertThat(run.waitFor()).isNotZero();
        assertThat(out).isEmptyDirectory();
    }

    private int shell(String arguments) throws IOException, InterruptedException {
        return start(arguments).waitFor();
    }

    private Process start(String arguments) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c",
                "exec \"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC org.teleia.cli.Main " + arguments);
        shell.environment().put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
        shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return shell.directory(folder.toFile()).start();
    }
}
