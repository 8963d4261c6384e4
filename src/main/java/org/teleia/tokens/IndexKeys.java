package org.teleia.tokens;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.jspecify.annotations.Nullable;
import org.teleia.tokens.Bracket.Pair;
import org.teleia.tokens.TokenRule.Item;

/**
 * Numbers what rules can be looked up by: a surface, its ending or start, a shape, a value in some reading or in the
 * first, and the keywords. Filled while they compile.
 */
final class IndexKeys {
    private static final int START = 0;
    private static final int END = 1;
    private static final int UNKNOWN = 2;
    private static final int LONGEST_AFFIX = 8;

    /** How well a kind of key tells tokens apart, the best first. */
    enum Rank { SURFACE, LEMMA, AFFIX, KEYWORD, VALUE, SHAPE }

    /** A token that matches an item has one of these keys. */
    record Need(Rank rank, List<Integer> anyOf) {}

    private final AttributeBits attributeBits;
    private final ObjectIntHashMap<String> surfaces = new ObjectIntHashMap<>();
    private final ObjectIntHashMap<String> shapes = new ObjectIntHashMap<>();
    /** Two trees of letters, one read from the end and one from the start: from a key and a letter to the next key. */
    private final LongIntHashMap suffixes = new LongIntHashMap();
    private final LongIntHashMap prefixes = new LongIntHashMap();
    /** From twice the number of a bit, plus one if it must hold of the first reading. */
    private final IntIntHashMap values = new IntIntHashMap();
    private final BitSet used = new BitSet();
    private int count = UNKNOWN + 1;

    IndexKeys(AttributeBits attributeBits) {
        this.attributeBits = attributeBits;
    }

    /** Whether a token that has all the keys of an item is sure to match it. */
    static boolean sayAllOf(Item item) {
        return item.alternatives().size() == 1 && item.alternatives().get(0).stream().allMatch(bracket ->
                !bracket.negated() && (bracket.scope() == Bracket.Scope.UNKNOWN || (bracket.pairs().size() == 1
                        && isKey(bracket.pairs().get(0)))));
    }

    private static boolean isKey(Pair pair) {
        return !pair.negated() && pair.isLiteral() && (!pair.attribute().equals(Bracket.SURFACE)
                || pair.values().stream().allMatch(value -> value.parts().get(0).anyCase()));
    }

    List<Need> needs(Item item) {
        if (item.alternatives().size() == 1) {
            return needs(item.alternatives().get(0));
        }
        List<Need> best = new ArrayList<>();
        for (List<Bracket> alternative : item.alternatives()) {
            needs(alternative).stream().min(Comparator.comparing(Need::rank)).ifPresent(best::add);
        }
        return best.size() < item.alternatives().size() ? List.of() : List.of(new Need(
                best.stream().map(Need::rank).max(Comparator.naturalOrder()).orElseThrow(),
                best.stream().flatMap(need -> need.anyOf.stream()).distinct().toList()));
    }

    private List<Need> needs(List<Bracket> brackets) {
        List<Need> needs = new ArrayList<>();
        for (Bracket bracket : brackets) {
            if (bracket.negated()) {
                continue;
            }
            switch (bracket.scope()) {
                case START -> needs.add(new Need(Rank.KEYWORD, List.of(START)));
                case END -> needs.add(new Need(Rank.KEYWORD, List.of(END)));
                case UNKNOWN -> needs.add(new Need(Rank.KEYWORD, List.of(UNKNOWN)));
                case SPACE_AFTER -> { }
                case SOME, FIRST -> bracket.pairs().stream().filter(pair -> !pair.negated())
                        .map(pair -> need(pair, bracket.scope() == Bracket.Scope.FIRST)).filter(Objects::nonNull)
                        .forEach(needs::add);
            }
        }
        return needs;
    }

    private @Nullable Need need(Pair pair, boolean ofFirst) {
        if (pair.attribute().equals(Bracket.SURFACE)) {
            List<Integer> keys = pair.values().stream().map(this::ofSurface).distinct().toList();
            return keys.contains(-1) ? null : new Need(pair.isLiteral() ? Rank.SURFACE : Rank.AFFIX, keys);
        }
        if (!pair.isLiteral()) {
            return null;
        }
        return new Need(pair.isOfToken() ? Rank.SHAPE : pair.attribute().equals(Reading.LEMMA) ? Rank.LEMMA
                : Rank.VALUE, pair.literals().stream().map(value -> pair.isOfToken()
                        ? shapes.getIfAbsentPut(value, () -> count++) : values.getIfAbsentPut(
                                2 * attributeBits.number(pair.attribute(), value) + (ofFirst ? 1 : 0), () -> count++))
                .distinct().toList());
    }

    /** -1 if the pattern has no text at either end. */
    private int ofSurface(Value value) {
        String affix = value.suffix() != null ? value.suffix() : value.prefix();
        if (affix == null) {
            return -1;
        }
        String text = Spelling.folded(affix);
        if (value.literal() != null) {
            return surfaces.getIfAbsentPut(text, () -> count++);
        }
        boolean fromEnd = value.suffix() != null;
        int key = 0;
        for (int i = 0; i < Math.min(text.length(), LONGEST_AFFIX); i++) {
            key = (fromEnd ? suffixes : prefixes).getIfAbsentPut(edge(key, text, i, fromEnd), () -> count++);
        }
        return key;
    }

    private static long edge(int key, String text, int depth, boolean fromEnd) {
        return (long) key << Character.SIZE | text.charAt(fromEnd ? text.length() - 1 - depth : depth);
    }

    /** Notes that some rule is filed under the key; a token lists no others. */
    void use(int key) {
        used.set(key);
    }

    int[] of(RewriteToken token) {
        if (token.isEdge()) {
            return new int[] {token == RewriteToken.START ? START : END};
        }
        if (token.keys == null) {
            token.keys = measure(token);
        }
        return token.keys;
    }

    private int[] measure(RewriteToken token) {
        IntArrayList keys = new IntArrayList(8);
        if (token.surfaceKeys == null) {
            String folded = Spelling.folded(token.composed);
            add(keys, surfaces.getIfAbsent(folded, -1));
            addAffixes(keys, folded, true);
            addAffixes(keys, folded, false);
            add(keys, shapes.isEmpty() ? -1 : shapes.getIfAbsent(token.shape(), -1));
            token.surfaceKeys = keys.toArray();
        } else {
            keys.addAll(token.surfaceKeys);
        }
        add(keys, token.readings.isEmpty() ? UNKNOWN : -1);
        for (int i = 0; i < token.readings.size(); i++) {
            BitSet held = token.readings.get(i).bits(attributeBits).held();
            for (int bit = held.nextSetBit(0); bit >= 0; bit = held.nextSetBit(bit + 1)) {
                add(keys, values.getIfAbsent(2 * bit, -1));
                add(keys, i == 0 ? values.getIfAbsent(2 * bit + 1, -1) : -1);
            }
        }
        return keys.toArray();
    }

    private void addAffixes(IntArrayList keys, String text, boolean fromEnd) {
        LongIntHashMap tree = fromEnd ? suffixes : prefixes;
        for (int i = 0, key = 0; i < text.length() && key >= 0 && tree.notEmpty(); i++) {
            key = tree.getIfAbsent(edge(key, text, i, fromEnd), -1);
            add(keys, key);
        }
    }

    private void add(IntArrayList keys, int key) {
        if (key >= 0 && used.get(key) && !keys.contains(key)) {
            keys.add(key);
        }
    }
}
