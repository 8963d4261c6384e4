package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.teleia.cli.Run;

/** Holds the two promises to release 4ab3c03, which wrote all the stored and expected files. They never change. */
class ReleaseTest {
    private static final Path RELEASE = Path.of("src/test/resources/releases/4ab3c03");

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheRelease() throws IOException {
        try (Stream<Path> files = Files.list(RELEASE)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName().toString()));
            }
        }
    }

    @Test
    void itsProgramCompilesAndPrintsTheSame() throws IOException, InterruptedException {
        Process java = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-cp", System.getProperty("java.class.path"),
                "Program.java").directory(folder.toFile()).redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile()).start();
        assertThat(java.waitFor()).as(Files.readString(folder.resolve("err"))).isZero();
        assertThat(Files.readAllLines(folder.resolve("out")))
                .isEqualTo(Files.readAllLines(RELEASE.resolve("Program.out")));
    }

    /** A program that is not compiled again needs the very same signatures. */
    @Test
    void everySignatureIsStillThere() throws IOException {
        assertThat(Stream.of(Chunk.class, Learner.class, Learner.Method.class, LineBreaks.class, Segmenter.class,
                Sentence.class).flatMap(type -> Stream.concat(Stream.of(type.getMethods()).map(Method::toGenericString),
                        Stream.of(type.getFields()).map(Field::toGenericString))))
                .containsAll(Files.readAllLines(RELEASE.resolve("api.txt")));
    }

    /** After {@code $=} the output is the same. After {@code $~} it has the same fields, with any figures. */
    @TestFactory
    Stream<DynamicTest> itsCommandsTakeTheSameFlagsAndPrintTheSame() throws IOException {
        return Stream.of(Files.readString(RELEASE.resolve("commands.txt")).split("(?m)^\\$")).skip(1).map(entry -> {
            String command = entry.substring(2, entry.indexOf('\n'));
            String expected = entry.substring(entry.indexOf('\n') + 1);
            return DynamicTest.dynamicTest(command, () -> {
                Run run = Run.teleia(Stream.of(command.split(" "))
                        .map(arg -> arg.matches("[\\w-]+\\.[a-z]+") ? folder.resolve(arg) : arg).toArray());
                String actual = run.out().replace(folder + folder.getFileSystem().getSeparator(), "")
                        + "exit " + run.status() + "\n";
                if (entry.startsWith("=")) {
                    assertThat(actual).as(run.err()).isEqualTo(expected);
                } else {
                    assertThat(run.status()).as(run.err()).isZero();
                    assertThat(withoutFigures(actual)).isEqualTo(withoutFigures(expected));
                }
            });
        });
    }

    @Test
    void itsSerializedObjectsLoadWithTheirRulesAndOptions() throws IOException, ClassNotFoundException {
        String text = Files.readString(RELEASE.resolve("text.txt"));
        assertThat(((Segmenter) stored("csv.ser")).boundaries(text))
                .containsExactly(30, 61, 65, 88, 106, 125, 137, 152);
        assertThat(((Segmenter) stored("srx.ser")).boundaries(text)).containsExactly(30, 46, 65, 106, 111, 125, 152);
        assertThat(((Chunk) stored("chunk.ser")).sentences())
                .isEqualTo(List.of(new Sentence("It rains.", 0), new Sentence("We stay.", 10)));
    }

    private static Object stored(String name) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(RELEASE.resolve(name)))) {
            return in.readObject();
        }
    }

    private static String withoutFigures(String text) {
        return text.replaceAll("(?<![\\w<])<?\\d[\\d.]*(e-\\d+)?", "#").replaceAll(" +", " ");
    }
}
