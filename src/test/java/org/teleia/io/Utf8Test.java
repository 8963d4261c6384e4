package org.teleia.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Utf8Test {
    @Test
    void theFirstInvalidByteIsWhereJavasDecoderStops() {
        int[] edges = {0x41, 0x41, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xDF, 0xE0, 0xED, 0xEF, 0xF0,
            0xF4, 0xF5};
        Random random = new Random(1);
        for (int i = 0; i < 200_000; i++) {
            byte[] bytes = ("a".repeat(random.nextInt(12)) + "????").getBytes(StandardCharsets.UTF_8);
            for (int back = 1; back <= 4; back++) {
                bytes[bytes.length - back] = (byte) edges[random.nextInt(edges.length)];
            }
            ByteBuffer source = ByteBuffer.wrap(bytes);
            boolean fails = StandardCharsets.UTF_8.newDecoder().decode(source, CharBuffer.allocate(20), true).isError();
            assertThat(Utf8.firstInvalid(bytes, 0, bytes.length)).isEqualTo(fails ? source.position() : -1);
        }
    }
}
