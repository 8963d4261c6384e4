package org.teleia.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest {
    private static final String TEXT = "Καλημέρα, κ. Lée 🐕. How are you?\n";

    private final List<String> notes = new ArrayList<>();

    private String read(InputStream bytes, Charset declared) throws IOException {
        return new Inputs(declared, notes::add, System.in).open("file", bytes).readAll(Limits.RECORD);
    }

    private String read(byte[] bytes) throws IOException {
        return read(new ByteArrayInputStream(bytes), null);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-16BE, false",
        "UTF-32LE, true"})
    void unicodeNeedsNoFlag(Charset charset, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\ufeff" : "") + TEXT.repeat(5000)).getBytes(charset);
        assertThat(read(bytes)).isEqualTo(TEXT.repeat(5000));
        assertThat(notes).isEmpty();
    }

    @Test
    void aSlowPipeLosesNothing() throws IOException {
        assertThat(read(new OneByteAtATime(("\ufeff" + TEXT).getBytes(UTF_8)), null)).isEqualTo(TEXT);
        ByteArrayOutputStream twoMembers = new ByteArrayOutputStream();
        twoMembers.write(gzip(TEXT));
        twoMembers.write(gzip("More."));
        assertThat(read(new OneByteAtATime(twoMembers.toByteArray()), null)).isEqualTo(TEXT + "More.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', value = {
        "windows-1252 # „Grüße“ aus Köln – schön.",
        "windows-1252 # Il a déjà été à la fenêtre, ça suffit.",
        "windows-1250 # Zażółć gęślą jaźń przed świętami.",
        "ISO-8859-2 # Příliš žluťoučký kůň úpěl v noci.",
        "windows-1254 # Yağmur yağıyor ve şimdi çıkmıyoruz.",
        "windows-1251 # Сегодня идёт дождь, и мы остались дома. Завтра будет солнце, и мы пойдём гулять.",
        "KOI8-R # Сегодня идёт дождь, и мы остались дома. Завтра будет солнце, и мы пойдём гулять.",
        "windows-1253 # Άρχισε να βρέχει και μείναμε στο σπίτι. Αύριο θα έχει ήλιο και θα πάμε μια βόλτα.",
        "ISO-8859-7 # Άρχισε να βρέχει και μείναμε στο σπίτι. Αύριο θα έχει ήλιο και θα πάμε μια βόλτα.",
        "Shift_JIS # 今日は雨が降っているので、私たちは家にいました。明日は晴れるでしょう。"})
    void aClearCodePageIsReadWithANote(Charset charset, String text) throws IOException {
        String late = "Plain text first. ".repeat(9000) + text;
        assertThat(read(late.getBytes(charset))).isEqualTo(late);
        assertThat(notes).singleElement().asString().contains("file is not UTF-8", "--encoding");
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, Il crème le café., 5", "windows-1251, Да., 0", "IBM850, Die Tür wäre schön., 5"})
    void aDoubtfulCodePageIsRefusedUntilNamed(Charset charset, String text, int offset) throws IOException {
        assertThatIOException().isThrownBy(() -> read(text.getBytes(charset)))
                .withMessageContainingAll("byte offset " + offset + " ", "--encoding");
        assertThat(read(new ByteArrayInputStream(text.getBytes(charset)), charset)).isEqualTo(text);
    }

    @Test
    void damagedUtf8IsNeverTakenForACodePage() {
        assertThatIOException().isThrownBy(() -> read("caf\u00c3\u00a9 caf\u00e9 x".getBytes(ISO_8859_1)))
                .withMessageContaining("byte offset 9 ");
        assertThatIOException().isThrownBy(() -> read("cut caf\u00c3".getBytes(ISO_8859_1)))
                .withMessageContaining("byte offset 7 ");
    }

    @ParameterizedTest
    @CsvSource({"255044462d312e37, a PDF file", "504b0304776f72642f, a Word document", "d0cf11e0a1b11ae1, old Word",
        "7f454c4602010100000000000000000003003e00, a binary file"})
    void otherFilesAreNamedForWhatTheyAre(String hex, String kind) {
        assertThatIOException().isThrownBy(() -> read(HexFormat.of().parseHex(hex))).withMessageContaining(kind);
    }

    @Test
    void cutOffGzipIsAnError() throws IOException {
        byte[] packed = gzip(TEXT.repeat(100));
        assertThatIOException().isThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 12)))
                .withMessageContaining("damaged or cut short");
    }
}
