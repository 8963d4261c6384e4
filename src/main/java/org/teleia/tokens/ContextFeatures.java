package org.teleia.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.jspecify.annotations.Nullable;

/** What a learned rule may test around a token, with each value as a number. */
final class ContextFeatures {
    /** What is measured of a token. The tag is its first reading's. */
    enum Property { TAG, WORD, SHAPE, LAST_LETTER, LAST_2, LAST_3 }

    /** An aspect of the token at an offset. */
    record Feature(Property property, int offset) {
        /** As in {@code TAG-1}. */
        static Feature parse(String text) {
            int sign = Math.max(text.indexOf('-'), text.indexOf('+'));
            return sign < 0 ? new Feature(Property.valueOf(text), 0)
                    : new Feature(Property.valueOf(text.substring(0, sign)), Integer.parseInt(text.substring(sign)));
        }

        boolean testsOwnSurface() {
            return offset == 0 && property != Property.TAG && property != Property.SHAPE;
        }
    }

    /** No rule can test it. */
    static final int NOTHING = 0;
    private static final int EDGE = 1;
    private static final Property[] PROPERTIES = Property.values();

    private final ObjectIntHashMap<String> numbers = new ObjectIntHashMap<>();
    private final List<String> names = new ArrayList<>(List.of("", ""));

    static List<List<Feature>> templates(String... templates) {
        return Stream.of(templates)
                .map(template -> Stream.of(template.split(" ")).map(Feature::parse).toList()).toList();
    }

    int number(@Nullable String value) {
        return value == null ? NOTHING : numbers.getIfAbsentPut(value, () -> {
            names.add(value);
            return names.size() - 1;
        });
    }

    String name(int number) {
        return names.get(number);
    }

    /** For each token of a sentence, all its aspects, and then the tags of all its readings. */
    int[][] measure(List<RewriteToken> sentence) {
        int[][] rows = new int[sentence.size()][];
        for (int i = 0; i < rows.length; i++) {
            RewriteToken token = sentence.get(i);
            String word = Spelling.lowered(token.composed);
            rows[i] = new int[PROPERTIES.length + token.readings.size()];
            for (int way = 0; way < token.readings.size(); way++) {
                rows[i][PROPERTIES.length + way] = number(token.readings.get(way).get(ConllReadings.TAG));
            }
            for (Property property : PROPERTIES) {
                rows[i][property.ordinal()] = number(switch (property) {
                    case TAG -> token.leading(ConllReadings.TAG);
                    case WORD -> word;
                    case SHAPE -> token.shape();
                    case LAST_LETTER -> ending(word, 1);
                    case LAST_2 -> ending(word, 2);
                    case LAST_3 -> ending(word, 3);
                });
            }
        }
        return rows;
    }

    private static @Nullable String ending(String word, int length) {
        return (word.length() <= length || Character.isLowSurrogate(word.charAt(word.length() - length))) ? null
                : word.substring(word.length() - length);
    }

    static boolean offers(int[] token, int tag) {
        for (int i = PROPERTIES.length; i < token.length; i++) {
            if (token[i] == tag) {
                return true;
            }
        }
        return false;
    }

    static int value(int[][] sentence, int position, Feature feature) {
        int i = position + feature.offset;
        return (i >= 0 && i < sentence.length) ? sentence[i][feature.property.ordinal()]
                : (feature.property == Property.TAG && (i == -1 || i == sentence.length)) ? EDGE : NOTHING;
    }

    /** The test of one feature, as a rule writes it. */
    String bracket(Feature feature, int value) {
        String text = Spelling.quoted(name(value));
        return value == EDGE ? feature.offset < 0 ? "start" : "end" : switch (feature.property) {
            case TAG -> "^[UPOS=" + text + "]";
            case WORD -> "[surface=" + text + "]";
            case SHAPE -> "[shape=" + text + "]";
            default -> "[surface=_+" + text + "]";
        };
    }

    /** A rule's left side, from the brackets for each offset. Offsets in between take any token. */
    static String leftSide(SortedMap<Integer, String> brackets) {
        return (context(brackets, Math.min(0, brackets.firstKey()), 0) + brackets.get(0)
                + " " + context(brackets, 1, brackets.lastKey() + 1)).strip();
    }

    private static String context(Map<Integer, String> brackets, int from, int to) {
        return from >= to ? "" : IntStream.range(from, to).mapToObj(offset -> brackets.getOrDefault(offset, "[]"))
                .collect(Collectors.joining(", ", "|", "| "));
    }
}
