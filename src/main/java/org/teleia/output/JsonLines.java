package org.teleia.output;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Prints JSON Lines, by hand: a JSON library takes longer over a sentence than finding it does. */
final class JsonLines {
    /** The keys that only some sentences have. */
    private static final List<String> EXTRAS =
            List.of("headings", "language", "kind", "start_time", "end_time", "line");
    private static final List<byte[]> EXTRA_KEYS = keys(EXTRAS);
    private static final List<byte[]> USUAL_IN_RECORD = keys(FieldSplitter.addedNames(EXTRAS, List.of()));
    private static final byte[] TEXT = ascii("{\"text\":");
    private static final byte[] START = ascii(",\"start\":");
    private static final byte[] END = ascii(",\"end\":");

    private JsonLines() {}

    static void print(List<OutputSentence> sentences, String file, OutputBuffer out) {
        OutputBuffer name = new OutputBuffer();
        name.add(",\"file\":");
        name.addJson(file);
        name.add(",\"paragraph\":");
        byte[] middle = name.toArray();
        for (OutputSentence sentence : sentences) {
            open(sentence, out);
            out.add(middle);
            out.addNumber(sentence.paragraph());
            extras(sentence, EXTRA_KEYS, out);
            out.write('}');
            out.write('\n');
        }
    }

    /** The sentences of one record, as an array of objects. */
    static void array(List<OutputSentence> sentences, OutputBuffer out) {
        out.write('[');
        for (int i = 0; i < sentences.size(); i++) {
            if (i > 0) {
                out.write(',');
            }
            open(sentences.get(i), out);
            extras(sentences.get(i), EXTRA_KEYS, out);
            out.write('}');
        }
        out.write(']');
    }

    private static void open(OutputSentence sentence, OutputBuffer out) {
        out.add(TEXT);
        out.addJson(sentence.text());
        out.add(START);
        out.addNumber(sentence.start());
        out.add(END);
        out.addNumber(sentence.end());
    }

    /** The keys for a sentence's number, start, end and extras in a record that has these. */
    static List<byte[]> keysBeside(List<String> taken) {
        for (String key : taken) {
            if (key.startsWith(FieldSplitter.PREFIX)) {
                return keys(FieldSplitter.addedNames(EXTRAS, taken));
            }
        }
        return USUAL_IN_RECORD;
    }

    /** Those extras that the sentence has, under these keys. */
    static void extras(OutputSentence sentence, List<byte[]> keys, OutputBuffer out) {
        List<String> headings = sentence.headings();
        if (headings != null) {
            out.add(keys.get(0));
            out.write('[');
            for (int i = 0; i < headings.size(); i++) {
                out.add(i > 0 ? "," : "");
                out.addJson(headings.get(i));
            }
            out.write(']');
        }
        if (sentence.language() != null) {
            out.add(keys.get(1));
            out.addJson(sentence.language());
        }
        if (sentence.kind() != null) {
            out.add(keys.get(2));
            out.addJson(sentence.kind().toString());
        }
        List<String> times = sentence.time() == null ? List.of() : sentence.times();
        for (int i = 0; i < times.size(); i++) {
            out.add(keys.get(3 + i));
            out.add(times.get(i));
        }
        if (sentence.line() > 0) {
            out.add(keys.get(5));
            out.addNumber(sentence.line());
        }
    }

    /** Each with the comma before it and the colon after it. */
    private static List<byte[]> keys(List<String> names) {
        List<byte[]> keys = new ArrayList<>();
        for (String name : names) {
            keys.add(ascii(",\"".concat(name).concat("\":")));
        }
        return keys;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
