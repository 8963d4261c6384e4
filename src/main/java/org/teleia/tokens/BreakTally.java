package org.teleia.tokens;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.teleia.count.CountedRows;
import org.teleia.select.RuleGrower;
import org.teleia.split.Splitter;
import org.teleia.text.Lexicon;

/**
 * The one pass for break rules. For each environment of a candidate, it counts how often no token of the treebank ends
 * there (N1) and how often one does (N2). It sees the sentences that a splitter finds, as the rules will.
 */
final class BreakTally {
    /** What is measured of each piece, in the order in which a rule names it. */
    static final List<String> ATTRIBUTES =
            List.of(Pieces.KIND, Bracket.SURFACE, Bracket.SHAPE, Pieces.LENGTH, Pieces.FINAL);
    static final int PIECES = 2 * Pieces.REACH;

    /** One attribute of one of the pieces around a candidate, which stands before piece {@link Pieces#REACH}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Column(int piece, String attribute, int[] values, List<String> names, int price, BitSet common)
            implements RuleGrower.Column {
        @Override
        public boolean isOfWords() {
            return attribute.equals(Bracket.SURFACE);
        }

        /** A rule for all words but a few would be a list of accidents, and reach words that were never seen. */
        @Override
        public boolean mayBeNegated() {
            return !isOfWords() && !attribute.equals(Pieces.FINAL);
        }

        @Override
        public boolean isCommon(int value) {
            return common.get(value);
        }

        @Override
        public boolean ordered() {
            return attribute.equals(Pieces.LENGTH);
        }
    }

    private static final int BITS = 4;
    /** A common word is one of so many in the treebank, at least. */
    private static final int COMMON = 2000;

    /** A key has a cell for each piece, and last a bit for each of the priors that matches. */
    final CountedRows rows = new CountedRows(PIECES + 1);
    private final Lexicon surfaces = new Lexicon();
    private final Set<String> commonWords;
    private final List<List<CompiledTokenRule>> priors = new ArrayList<>();

    /** The warning is for a script in which it can find no words. */
    BreakTally(Treebank treebank, Splitter splitter, List<BreakRule> builtIn, Consumer<String> warning) {
        Map<String, Long> uses = treebank.words()
                .collect(Collectors.groupingBy(word -> Spelling.lowered(word.surface), Collectors.counting()));
        long least = Math.max(2, treebank.words().count() / COMMON);
        uses.values().removeIf(count -> count < least);
        commonWords = uses.keySet();
        AttributeBits bits = new AttributeBits();
        builtIn.forEach(rule -> priors.add(rule.patterns().stream()
                .map(pattern -> new CompiledTokenRule(pattern, 0, bits)).toList()));
        RunningText text = new RunningText(treebank);
        BitSet ends = new BitSet();
        for (int i = 0; i < treebank.size(); i++) {
            for (RewriteToken token : text.examples.get(i).tokens()) {
                ends.set(text.start(i) + token.span.end());
            }
        }
        List<String> warnings = new ArrayList<>();
        text.forEachSentence(splitter, (sentence, start) -> {
            Pieces pieces = new Pieces(sentence, splitter);
            if (warnings.isEmpty() && pieces.warning() != null) {
                warnings.add(pieces.warning());
            }
            IntStream.range(Pieces.REACH, pieces.size() - Pieces.REACH).filter(pieces::isCandidate)
                    .forEach(piece -> count(pieces, piece, ends.get(start + pieces.start(piece))));
        });
        warnings.forEach(warning);
    }

    private void count(Pieces pieces, int candidate, boolean endsToken) {
        long[] key = new long[PIECES + 1];
        for (int i = 0; i < PIECES; i++) {
            key[i] = measure(pieces.get(candidate - Pieces.REACH + i));
        }
        for (int prior = 0; prior < priors.size(); prior++) {
            boolean matches = priors.get(prior).stream().anyMatch(rule -> rule.match(pieces, candidate) != null);
            key[PIECES] |= matches ? 1L << prior : 0;
        }
        rows.add(key, endsToken ? 0 : 1, endsToken ? 1 : 0);
    }

    /** The number of its surface in the high half. No rule may name digits, which would record an accident. */
    private long measure(RewriteToken piece) {
        boolean named = !piece.surface.equals(" ") && !piece.shape().equals("number");
        long cell = (long) surfaces.add(named ? Spelling.straight(Spelling.lowered(piece.composed)) : "")
                << Integer.SIZE;
        for (int i = 0; i < ATTRIBUTES.size(); i++) {
            String attribute = ATTRIBUTES.get(i);
            if (!attribute.equals(Bracket.SURFACE)) {
                String value = attribute.equals(Bracket.SHAPE) ? piece.shape() : piece.leading(attribute);
                cell |= (long) choices(attribute).indexOf(value) << (BITS * i);
            }
        }
        return cell;
    }

    private static List<String> choices(String attribute) {
        return attribute.equals(Bracket.SHAPE) ? Spelling.SHAPES
                : Objects.requireNonNull(Pieces.ATTRIBUTES.get(attribute));
    }

    boolean matchesPrior(int row, int prior) {
        return (rows.cell(row, PIECES) >> prior & 1) != 0;
    }

    Column column(int piece, String attribute, int price) {
        IntStream all = IntStream.range(0, rows.size());
        if (!attribute.equals(Bracket.SURFACE)) {
            int shift = BITS * ATTRIBUTES.indexOf(attribute);
            int[] values = all.map(row -> (int) (rows.cell(row, piece) >> shift) & ((1 << BITS) - 1)).toArray();
            return new Column(piece, attribute, values, choices(attribute), price, new BitSet());
        }
        // The search takes time for each value, so the column numbers only its own.
        Lexicon own = new Lexicon();
        int[] values = all.map(row -> own.add(surfaces.key((int) (rows.cell(row, piece) >> Integer.SIZE)))).toArray();
        List<String> names = IntStream.range(0, own.size()).mapToObj(own::key).toList();
        BitSet common = new BitSet();
        IntStream.range(0, names.size()).filter(value -> commonWords.contains(names.get(value))).forEach(common::set);
        return new Column(piece, attribute, values, names, price, common);
    }
}
