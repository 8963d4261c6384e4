package org.teleia.tokens;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.teleia.io.IoSupplier;
import org.teleia.rules.Action;
import org.teleia.split.Splitter;

/**
 * The applier of break rules, which finds the tokens of a sentence. Each candidate of the {@link Pieces} ends a token,
 * until a rule says otherwise. No rule sees what another decided, so the last that matches holds. Immutable.
 */
final class Tokenizer {
    /** The rules that lie under those of any file. */
    static final TokenRuleFile BUILT_IN = new TokenRuleFile("built in", IoSupplier.unchecked(Tokenizer::builtInText));

    /** Hears of each candidate that a file's rule decides, by its position in the sentence. */
    interface Listener {
        void decided(Action action, TokenRule rule, int position);
    }

    /** The last rule first. */
    private final List<CompiledTokenRule> patterns = new ArrayList<>();
    private final List<Action> actions = new ArrayList<>();
    private final int ownPatterns;
    private final TokenRuleIndex index;

    Tokenizer(List<BreakRule> own) {
        List<BreakRule> all = Stream.concat(BUILT_IN.parse(new ArrayList<>()).breaks().stream(), own.stream()).toList();
        AttributeBits attributeBits = new AttributeBits();
        for (int i = all.size() - 1; i >= 0; i--) {
            for (TokenRule pattern : all.get(i).patterns()) {
                patterns.add(new CompiledTokenRule(pattern, 0, attributeBits));
                actions.add(all.get(i).action());
            }
        }
        ownPatterns = own.stream().mapToInt(rule -> rule.patterns().size()).sum();
        index = new TokenRuleIndex(patterns, attributeBits);
    }

    private static String builtInText() throws IOException {
        try (InputStream in = Objects.requireNonNull(Tokenizer.class.getResourceAsStream("breaks.rules"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Where the tokens stand. All but the sentence's whitespace is in them. */
    List<Span> spans(Pieces pieces, Listener listener) {
        List<Span> spans = new ArrayList<>();
        int start = -1;
        for (int piece = Pieces.REACH; piece <= pieces.size() - Pieces.REACH; piece++) {
            boolean space = pieces.kind(piece) == Pieces.SPACE;
            if (pieces.isCandidate(piece) ? endsToken(pieces, piece, listener) : space || start < 0) {
                if (start >= 0) {
                    spans.add(new Span(start, pieces.start(piece), true));
                }
                start = space ? -1 : pieces.start(piece);
            }
        }
        return spans;
    }

    private boolean endsToken(Pieces pieces, int piece, Listener listener) {
        int rule = index.first(pieces, piece, 0, patterns.size());
        if (rule < ownPatterns) {
            listener.decided(actions.get(rule), patterns.get(rule).rule, pieces.start(piece));
        }
        return rule == TokenRuleIndex.NONE || actions.get(rule) == Action.INSERT;
    }

    /** The tokens, without readings, of a sentence that starts at an offset in its text. */
    List<RewriteToken> tokens(String sentence, int offset, Splitter splitter) {
        List<Span> spans = spans(new Pieces(sentence, splitter), (action, rule, position) -> { });
        List<RewriteToken> tokens = new ArrayList<>(spans.size());
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            tokens.add(new RewriteToken(sentence.substring(span.start(), span.end()), List.of(), i,
                    i + 1 == spans.size() || spans.get(i + 1).start() > span.end(), span.shifted(offset)));
        }
        return tokens;
    }
}
