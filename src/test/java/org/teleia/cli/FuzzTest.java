package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.teleia.Effort;

/** Damages each kind of file that we parse. Only success or a message that names the file may come out. */
@Tag(Effort.SAMPLED)
class FuzzTest {
    private static final int TRIES = Integer.getInteger("fuzz.tries", Effort.choose(15, 100));
    private static final List<String> SPLICES =
            List.of("\"", ",", ";", "\t", "\n", "\r", "|", "&", "=", "!=", "@", " or ", "#",
            "<s>", "</s>", "&#99999999;", "&#xD800;", "-", ".", "[", "]", "{", "\\", "\\ud800", "\0",
                    "99999999999999999999",
            "\u0301", "\u200b", "𝐀", "\ufeff", " ", "U+D800");

    @TempDir
    Path folder;

    static Stream<Arguments> files() throws IOException {
        String rules = Files.readString(Path.of("src/test/resources/formats/version-1.csv"));
        String token = "\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No\n";
        return Stream.of(
                Arguments.of("f.csv", rules, "split --rules FILE"),
                Arguments.of("f.csv", rules, "check FILE"),
                Arguments.of(
                        "f.txt", "Dr.\nz. B.\n[may-end]\n-str.\nU.S.\n[starters]\nThe\n"
                        + "[after-ordinal]\nMai\n[continuations]\nと",
                        "split --rules src/test/resources/formats/version-1.csv --abbreviations FILE"),
                Arguments.of("f.txt", "Dr. Lée left.\n\"Why?\" he said.\n1. Go.\n", "learn FILE -o -"),
                Arguments.of("f.conllu", "1-2\tGo" + token + "3\t." + token + "\n# text = Go on.\n", "learn FILE -o -"),
                Arguments.of("f.xml", "<p><s id='1'>Go &amp; see.</s>\n<s>Now.</s></p>", "learn FILE -o -"),
                Arguments.of("f.txt", "Go.§ Now\nthen.§", "learn FILE --marker § -o -"),
                Arguments.of("f.csv", "id,text\n1,\"Go, now.\"\n2,Yes.\n", "learn FILE -o -"),
                Arguments.of("f.tsv", "1\t\"Go\" now.\n2\tYes.\n", "learn FILE -o -"),
                Arguments.of("f.csv", "id;text\n1;\"Go. \"\"Now.\"\"\nOk.\"\n2;\n",
                        "split --lang km --column text FILE"),
                Arguments.of("f.jsonl", "{\"a\":[1,{}],\"t\":\"Go. N\\u00f6w.\"}\n{\"t\":null}\n",
                        "split --lang km --field t FILE"));
    }

    @ParameterizedTest(name = "{0} {2}")
    @MethodSource("files")
    void onlyClearErrorsComeOut(String name, String content, String command) throws IOException {
        Path file = folder.resolve(name);
        Object[] args = Arrays.stream(command.split(" ")).map(arg -> arg.equals("FILE") ? file : arg).toArray();
        Random random = new Random(1);
        for (int attempt = 0; attempt <= TRIES; attempt++) {
            byte[] bytes = content.getBytes(StandardCharsets.UTF_8);
            for (int edits = attempt == 0 ? 0 : 1 + random.nextInt(4); edits > 0; edits--) {
                bytes = damage(bytes, random);
            }
            Files.write(file, bytes);
            Run run = Run.withInput("Dr. Lee (!) left: 3.14… Yes.", args);
            String input = new String(bytes, StandardCharsets.UTF_8);
            assertThat(run.status()).as("%s%n%s", input, run.err()).isIn(attempt == 0 ? List.of(0) : List.of(0, 1));
            if (run.status() == 1) {
                assertThat(run.err() + run.out()).as(input).contains(name).doesNotContain("Exception");
            }
        }
    }

    private static byte[] damage(byte[] bytes, Random random) {
        int start = random.nextInt(bytes.length + 1);
        int end = Math.min(bytes.length, start + (random.nextBoolean() ? 0 : random.nextInt(12)));
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        damaged.write(bytes, 0, start);
        if (random.nextInt(10) == 0) {
            damaged.write(random.nextInt(256));
        } else if (random.nextInt(4) > 0) {
            damaged.writeBytes(SPLICES.get(random.nextInt(SPLICES.size())).getBytes(StandardCharsets.UTF_8));
        }
        damaged.write(bytes, end, bytes.length - end);
        return damaged.toByteArray();
    }
}
