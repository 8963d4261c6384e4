package org.teleia.output;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Prints units as JSON Lines, by hand: a JSON library takes longer over a sentence than finding it does. */
final class JsonLines {
    private static final byte[] TEXT = ascii("{\"text\":");
    private static final byte[] START = ascii(",\"start\":");
    private static final byte[] END = ascii(",\"end\":");
    private static final byte[] HEADINGS = ascii(",\"headings\":[");
    private static final String SHORT_ESCAPES = "\"\\\b\t\n\f\r";
    /** The bytes that need an escape, and those that start U+0085, U+2028 and U+2029, at which many readers break. */
    private static final boolean[] SPECIAL = new boolean[256];

    static {
        Arrays.fill(SPECIAL, 0, ' ', true);
        for (int b : new int[] {'"', '\\', 0xC2, 0xE2}) {
            SPECIAL[b] = true;
        }
    }

    private JsonLines() {}

    static void write(List<Unit> units, String file, OutputBuffer out) {
        OutputBuffer name = new OutputBuffer();
        name.add(ascii(",\"file\":"));
        string(file, name);
        name.add(ascii(",\"paragraph\":"));
        byte[] middle = name.toArray();
        for (Unit unit : units) {
            out.add(TEXT);
            string(unit.text(), out);
            out.add(START);
            out.addNumber(unit.start());
            out.add(END);
            out.addNumber(unit.end());
            out.add(middle);
            out.addNumber(unit.paragraph());
            List<String> headings = unit.headings();
            if (headings != null) {
                headings(headings, out);
            }
            out.write('}');
            out.write('\n');
        }
    }

    private static void headings(List<String> headings, OutputBuffer out) {
        out.add(HEADINGS);
        for (int i = 0; i < headings.size(); i++) {
            if (i > 0) {
                out.write(',');
            }
            string(headings.get(i), out);
        }
        out.write(']');
    }

    private static void string(String text, OutputBuffer out) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.write('"');
        int copied = 0;
        for (int i = nextSpecial(bytes, 0); i < bytes.length; i = nextSpecial(bytes, i + 1)) {
            int c = bytes[i] >= 0 ? bytes[i] : bytes[i] == (byte) 0xC2 ? bytes[i + 1] & 0xFF
                    : 0x2000 | (bytes[i + 1] & 0x3F) << 6 | (bytes[i + 2] & 0x3F);
            if (c < 0x80 || c == 0x85 || c == 0x2028 || c == 0x2029) {
                out.write(bytes, copied, i - copied);
                escape(c, out);
                copied = i + (c < 0x80 ? 1 : c == 0x85 ? 2 : 3);
            }
        }
        out.write(bytes, copied, bytes.length - copied);
        out.write('"');
    }

    private static int nextSpecial(byte[] bytes, int from) {
        int i = from;
        while (i < bytes.length && !SPECIAL[bytes[i] & 0xFF]) {
            i++;
        }
        return i;
    }

    private static void escape(int c, OutputBuffer out) {
        int index = SHORT_ESCAPES.indexOf(c);
        out.write('\\');
        out.write("u\"\\btnfr".charAt(index + 1));
        for (int shift = 12; index < 0 && shift >= 0; shift -= 4) {
            out.write("0123456789ABCDEF".charAt(c >> shift & 0xF));
        }
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
