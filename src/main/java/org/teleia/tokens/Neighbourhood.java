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
final class Neighbourhood {
    /** What is measured of a token. The tag is its first reading's. */
    enum Aspect { TAG, WORD, SHAPE, LAST_LETTER, LAST_2, LAST_3 }

    /** An aspect of the token at an offset. */
    record Cue(Aspect aspect, int offset) {
        /** As in {@code TAG-1}. */
        static Cue parse(String text) {
            int sign = Math.max(text.indexOf('-'), text.indexOf('+'));
            return sign < 0 ? new Cue(Aspect.valueOf(text), 0)
                    : new Cue(Aspect.valueOf(text.substring(0, sign)), Integer.parseInt(text.substring(sign)));
        }

        boolean testsOwnSurface() {
            return offset == 0 && aspect != Aspect.TAG && aspect != Aspect.SHAPE;
        }
    }

    /** No rule can test it. */
    static final int NOTHING = 0;
    private static final int EDGE = 1;
    private static final Aspect[] ASPECTS = Aspect.values();

    private final ObjectIntHashMap<String> numbers = new ObjectIntHashMap<>();
    private final List<String> names = new ArrayList<>(List.of("", ""));

    static List<List<Cue>> templates(String... templates) {
        return Stream.of(templates).map(template -> Stream.of(template.split(" ")).map(Cue::parse).toList()).toList();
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
    int[][] measure(List<Slot> sentence) {
        int[][] rows = new int[sentence.size()][];
        for (int i = 0; i < rows.length; i++) {
            Slot slot = sentence.get(i);
            String word = Spelling.lowered(slot.composed);
            rows[i] = new int[ASPECTS.length + slot.readings.size()];
            for (int way = 0; way < slot.readings.size(); way++) {
                rows[i][ASPECTS.length + way] = number(slot.readings.get(way).get(ConllRow.TAG));
            }
            for (Aspect aspect : ASPECTS) {
                rows[i][aspect.ordinal()] = number(switch (aspect) {
                    case TAG -> slot.leading(ConllRow.TAG);
                    case WORD -> word;
                    case SHAPE -> slot.shape();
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
        for (int i = ASPECTS.length; i < token.length; i++) {
            if (token[i] == tag) {
                return true;
            }
        }
        return false;
    }

    static int value(int[][] sentence, int position, Cue cue) {
        int i = position + cue.offset;
        return (i >= 0 && i < sentence.length) ? sentence[i][cue.aspect.ordinal()]
                : (cue.aspect == Aspect.TAG && (i == -1 || i == sentence.length)) ? EDGE : NOTHING;
    }

    /** The test of one cue, as a rule writes it. */
    String bracket(Cue cue, int value) {
        String text = Spelling.quoted(name(value));
        return value == EDGE ? cue.offset < 0 ? "start" : "end" : switch (cue.aspect) {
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
