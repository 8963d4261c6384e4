package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.teleia.cli.Run;

/** Holds the two promises to each release, which wrote all the stored and expected files. They never change. */
class ReleaseTest {
    private static final Path RELEASES = Path.of("src/test/resources/releases");
    private static final Pattern OWNER =
            Pattern.compile("(org\\.teleia[.a-z0-9]*\\.[A-Z][\\w$]*)(?:\\.\\w+)?(?:\\(|$)");
    private static final Pattern JSON_FIELD = Pattern.compile("\"\\w+\":");

    @TempDir
    Path scratch;

    static List<String> releases() {
        return Stream.of(RELEASES.toFile().list()).sorted().toList();
    }

    private Path copyOf(String release) {
        try (Stream<Path> files = Files.list(RELEASES.resolve(release))) {
            Path folder = Files.createDirectory(scratch.resolve(release));
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName().toString()));
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsProgramCompilesAndPrintsTheSame(String release) throws IOException, InterruptedException {
        Path folder = copyOf(release);
        Process java = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC",
                "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-cp", System.getProperty("java.class.path"),
                "Program.java").directory(folder.toFile()).redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile()).start();
        assertThat(java.waitFor()).as(Files.readString(folder.resolve("err"))).isZero();
        assertThat(Files.readAllLines(folder.resolve("out")))
                .isEqualTo(Files.readAllLines(folder.resolve("Program.out")));
    }

    /** A program that is not compiled again needs the very same signatures. */
    @ParameterizedTest
    @MethodSource("releases")
    void everySignatureIsStillThere(String release) throws IOException, ClassNotFoundException {
        for (String signature : Files.readAllLines(RELEASES.resolve(release).resolve("api.txt"))) {
            Class<?> type = Class.forName(OWNER.matcher(signature).results().findFirst().orElseThrow().group(1));
            assertThat(Modifier.isPublic(type.getModifiers())).as(type.getName()).isTrue();
            assertThat(Stream.of(Stream.of(type.getMethods()).map(Method::toGenericString),
                    Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                    Stream.of(type.getFields()).map(Field::toGenericString)).flatMap(each -> each)
                    .map(each -> each.replace("synchronized ", ""))).contains(signature.replace("synchronized ", ""));
        }
    }

    /**
     * After {@code $=} the output is the same. After {@code $~} it has the same fields, with any figures. After
     * {@code $?} the command succeeds, and prints at least the same JSON fields. After {@code $+} the release's
     * {@code explain} left out boundaries and offered reversals that did nothing; all its other lines are still
     * printed.
     */
    @TestFactory
    Stream<DynamicTest> itsCommandsTakeTheSameFlagsAndPrintTheSame() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String release : releases()) {
            Path folder = copyOf(release);
            Stream.of(Files.readString(folder.resolve("commands.txt")).split("(?m)^\\$")).skip(1).forEach(entry ->
                    tests.add(DynamicTest.dynamicTest(release + entry.substring(1, entry.indexOf('\n')),
                            () -> check(entry, folder))));
        }
        return tests.stream();
    }

    private static void check(String entry, Path folder) {
        String expected = entry.substring(entry.indexOf('\n') + 1);
        Run run = Run.teleia(Stream.of(entry.substring(2, entry.indexOf('\n')).split(" "))
                .map(arg -> arg.matches("[\\w-]+\\.(?!body)[a-z]+") ? folder.resolve(arg) : arg).toArray());
        String actual = run.out().replace(folder + folder.getFileSystem().getSeparator(), "")
                + "exit " + run.status() + "\n";
        // A release refused a code without rules. Now the command goes on with others, and says so.
        if (entry.contains("--lang qq ") && expected.equals("exit 2\n")) {
            assertThat(run.err()).contains("no rules are shipped for 'qq'");
            assertThat(run.lines()).isNotEmpty();
            return;
        }
        if (entry.startsWith("=")) {
            // A later release may add a field, or a comment of CoNLL-U.
            assertThat(actual.replaceAll(",\"(sentence_)?kind\":\"[a-z-]+\"|^# newpar\n", "")).as(run.err())
                    .isEqualTo(expected);
            return;
        }
        assertThat(run.status()).as(run.err()).isZero();
        if (entry.startsWith("+")) {
            assertThat(actual.lines())
                    .containsSubsequence(expected.lines().filter(line -> !line.contains("to reverse it")).toList());
        }
        if (entry.startsWith("~")) {
            assertThat(withoutFigures(actual)).isEqualTo(withoutFigures(expected));
        }
        JSON_FIELD.matcher(expected).results().forEach(field -> assertThat(actual).contains(field.group()));
    }

    @Test
    void serializedObjectsOfFormat1LoadWithTheirRulesAndOptions() throws IOException, ClassNotFoundException {
        assertThat(boundaries("4ab3c03/csv.ser", "text.txt")).containsExactly(30, 61, 65, 88, 106, 125, 137, 152);
        assertThat(boundaries("4ab3c03/srx.ser", "text.txt")).containsExactly(30, 46, 65, 106, 111, 125, 152);
        assertThat(((Chunk) stored("4ab3c03/chunk.ser")).sentences())
                .isEqualTo(List.of(new Sentence("It rains.", 0), new Sentence("We stay.", 10)));
    }

    @Test
    void serializedObjectsOfFormat2LoadWithTheirRulesAndOptions() throws IOException, ClassNotFoundException {
        assertThat(boundaries("8063823/csv.ser", "text.txt"))
                .containsExactly(13, 44, 79, 102, 120, 143, 153, 175, 191, 209, 221, 255, 266, 281, 321);
        assertThat(boundaries("8063823/markdown.ser", "page.md")).containsExactly(10, 26, 71, 80, 98, 114, 141);
        assertThat(boundaries("8063823/srx.ser", "text.txt"))
                .containsExactly(44, 60, 79, 89, 120, 125, 129, 143, 153, 158, 169, 175, 181, 191, 221, 255, 321);
        assertThat(boundaries("8063823/legal.ser", "text.txt"))
                .containsExactly(13, 44, 60, 79, 89, 120, 125, 181, 191, 195, 209, 221, 244, 255, 266, 268, 302, 321);
        Chunk chunk = (Chunk) stored("8063823/chunk.ser");
        assertThat(chunk.headings()).containsExactly("The mill");
        assertThat(chunk.prose()).isEqualTo("The mill\n\nIt is old.");
        assertThat(chunk.sentences()).map(Sentence::prose).containsExactly("The mill", "It is old.");
    }

    private static int[] boundaries(String segmenter, String text) throws IOException, ClassNotFoundException {
        return ((Segmenter) stored(segmenter))
                .boundaries(Files.readString(RELEASES.resolve(segmenter).resolveSibling(text)));
    }

    private static Object stored(String name) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(RELEASES.resolve(name)))) {
            return in.readObject();
        }
    }

    private static String withoutFigures(String text) {
        return text.replaceAll("(?<![\\w<])<?\\d[\\d.]*(e-\\d+)?", "#").replaceAll(" +", " ");
    }
}
