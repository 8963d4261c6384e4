package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SplitOffsetsTest {
    private static final List<String> SENTENCES = List.of("It rains" + " and rains".repeat(100) + ".", "日本です。",
            "中文。", "Café.", "Это кот.", "한국어 문장.", "यह घर है।", "A 🐕!", "ไทย.", "Go on.", "यह घर है।", "日本です。");

    static Stream<Charset> charsets() {
        return Charset.availableCharsets().values().stream()
                .filter(charset -> charset.canEncode() && charset.newEncoder().canEncode("It rains.\n")
                        && new String("\n".getBytes(charset), charset).equals("\n"));
    }

    @ParameterizedTest
    @MethodSource("charsets")
    void bytesAreThoseOfTheFileInEveryEncoding(Charset charset) {
        List<String> sentences = SENTENCES.stream()
                .filter(sentence -> new String(sentence.getBytes(charset), charset).equals(sentence)).toList();
        // The JDK's encoder for this one does not write mixed text that its decoder reads back.
        List<String> used = charset.name().startsWith("x-ISO-2022-CN") ? sentences.subList(0, 2) : sentences;
        check(used, charset, "--encoding=" + charset.name());
    }

    @ParameterizedTest
    @CsvSource({"ISO-2022-JP, --encoding=x-JISAutoDetect", "Shift_JIS, --encoding=x-JISAutoDetect",
        "EUC-JP, --encoding=x-JISAutoDetect", "ISO-2022-JP, --lang=ja", "Shift_JIS, --lang=ja"})
    void alsoWhenTheEncodingIsDetected(Charset charset, String option) {
        check(List.of("It rains.", "これは日本語の文章です。", "Go on.", "今日はとても良い天気ですね。"), charset, option);
    }

    @Test
    void alsoInAnEncodingThatHasNoEncoder() {
        check(List.of("It rains.", "中文。", "Go."), Charset.forName("x-ISO-2022-CN-GB"), "--encoding=ISO-2022-CN");
    }

    @ParameterizedTest
    @CsvSource({"1", "3"})
    void aLongFileWithShiftsDoesNotDrift(String threads) {
        byte[] bytes = ("日本です。\n\nGo on.\n\n".repeat(30_000) + "End.").getBytes(Charset.forName("ISO-2022-JP"));
        assertThat(Run.withInput(bytes, "split", "--encoding=ISO-2022-JP", "--format=csv", "--offsets=bytes",
                "--threads", threads).lines()).last()
                .isEqualTo("End.," + (bytes.length - 4) + "," + bytes.length + ",-,60001");
    }

    @ParameterizedTest
    @CsvSource({"\\ud800, bytes, 7", "\\udc00, bytes, 7", "\\udc00, code-points, 5", "\\ud800, code-points, 5",
        "\\udc00\\ud800, code-points, 6", "\\ud83d\\udc15, bytes, 8", "\\ud83d\\udc15, code-points, 5"})
    void halfASurrogatePairShiftsNothing(String escape, String unit, int start) {
        assertThat(Run.withInput("{\"t\":\"A " + escape + "! Go.\"}", "split", "--field=t", "--offsets", unit).lines())
                .last().asString().contains("\"Go.\"", "\"sentence_start\":" + start + ",");
    }

    @Test
    void halfAPairInAFileSwallowsNoLetter() {
        byte[] bytes = "\ufeffA?bc.".getBytes(Charset.forName("UTF-32BE"));
        bytes[10] = (byte) 0xD8;
        assertThat(Run.withInput(bytes, "split").lines()).containsExactly("A\ufffdbc.");
        assertThat(Run.withInput("A.".getBytes(StandardCharsets.UTF_16), "split", "--format=csv", "--offsets=bytes")
                .lines()).endsWith("A.,2,6,-,1");
    }

    /** The bytes up to an offset must decode to the text up to there. */
    private static void check(List<String> sentences, Charset charset, String option) {
        String text = String.join("\n\n", sentences);
        byte[] bytes = text.getBytes(charset);
        List<String> rows = Run.withInput(bytes, "split", option, "--format=csv", "--offsets=bytes").lines();
        assertThat(rows).hasSize(sentences.size() + 1);
        int start = 0;
        for (int i = 0; i < sentences.size(); i++) {
            String[] cells = rows.get(i + 1).split(",");
            assertThat(cells[0]).isEqualTo(sentences.get(i));
            assertThat(new String(bytes, 0, Integer.parseInt(cells[1]), charset)).isEqualTo(text.substring(0, start));
            start += cells[0].length();
            assertThat(new String(bytes, 0, Integer.parseInt(cells[2]), charset)).isEqualTo(text.substring(0, start));
            start += 2;
        }
    }
}
