package org.teleia.output;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Prints JSON Lines, by hand: a JSON library takes longer over a sentence than finding it does. */
final class JsonLines {
    static final List<String> KEYS = List.of("headings", "language", "kind", "start_time", "end_time");

    private static final byte[] TEXT = ascii("{\"text\":");
    private static final byte[] START = ascii(",\"start\":");
    private static final byte[] END = ascii(",\"end\":");
    private static final String SHORT_ESCAPES = "\"\\\b\t\n\f\r";
    /**
     * The characters that need an escape. JSON allows the last three as they are, but many readers break lines there.
     */
    private static final boolean[] SPECIAL = new boolean[Character.MAX_VALUE + 1];

    static {
        Arrays.fill(SPECIAL, 0, ' ', true);
        // Half a surrogate pair has no UTF-8.
        Arrays.fill(SPECIAL, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1, true);
        for (char c : new char[] {'"', '\\', 0x85, 0x2028, 0x2029}) {
            SPECIAL[c] = true;
        }
    }

    private JsonLines() {}

    static void print(List<OutputSentence> sentences, String file, OutputBuffer out) {
        OutputBuffer name = new OutputBuffer();
        name.add(",\"file\":");
        string(file, name);
        name.add(",\"paragraph\":");
        byte[] middle = name.toArray();
        for (OutputSentence sentence : sentences) {
            out.add(TEXT);
            string(sentence.text(), out);
            out.add(START);
            out.addNumber(sentence.start());
            out.add(END);
            out.addNumber(sentence.end());
            out.add(middle);
            out.addNumber(sentence.paragraph());
            extras(sentence, KEYS, out);
            out.write('}');
            out.write('\n');
        }
    }

    /** The keys that only some sentences have, under these names for the {@link #KEYS}. */
    static void extras(OutputSentence sentence, List<String> keys, OutputBuffer out) {
        List<String> headings = sentence.headings();
        if (headings != null) {
            key(keys.get(0), out);
            array(headings, out);
        }
        if (sentence.language() != null) {
            key(keys.get(1), out);
            string(sentence.language(), out);
        }
        if (sentence.kind() != null) {
            key(keys.get(2), out);
            string(sentence.kind().toString(), out);
        }
        for (int i = 0; i < 2 && sentence.time() != null; i++) {
            key(keys.get(3 + i), out);
            out.add(sentence.times().get(i));
        }
    }

    static void key(String name, OutputBuffer out) {
        out.write(',');
        string(name, out);
        out.write(':');
    }

    private static void array(List<String> texts, OutputBuffer out) {
        out.write('[');
        for (int i = 0; i < texts.size(); i++) {
            out.add(i > 0 ? "," : "");
            string(texts.get(i), out);
        }
        out.write(']');
    }

    static void string(String text, OutputBuffer out) {
        out.write('"');
        int copied = 0;
        for (int i = nextSpecial(text, 0); i < text.length(); i = nextSpecial(text, i + 1)) {
            if (text.codePointAt(i) > Character.MAX_VALUE) {
                i++;
            } else {
                out.add(text.substring(copied, i));
                escape(text.charAt(i), out);
                copied = i + 1;
            }
        }
        out.add(text.substring(copied));
        out.write('"');
    }

    private static int nextSpecial(String text, int from) {
        int i = from;
        while (i < text.length() && !SPECIAL[text.charAt(i)]) {
            i++;
        }
        return i;
    }

    private static void escape(char c, OutputBuffer out) {
        int index = SHORT_ESCAPES.indexOf(c);
        out.write('\\');
        out.write("u\"\\btnfr".charAt(index + 1));
        for (int shift = 12; index < 0 && shift >= 0; shift -= 4) {
            out.write((Character.isSurrogate(c) ? "0123456789abcdef" : "0123456789ABCDEF").charAt(c >> shift & 0xF));
        }
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
