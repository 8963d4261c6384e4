package org.teleia.tokens;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.split.Splitter;

/** The rules of one or more files, compiled, in the order of their layers. Immutable. */
public final class CompiledTokenRules {
    /**
     * One layer of one file.
     *
     * @param from the number of its first rule
     * @param to the number after its last
     */
    record Layer(int from, int to, Reach reach) {}

    /** How many tokens before and after its position some rule looks at. */
    record Reach(int before, int after) {
        static Reach of(List<CompiledTokenRule> rules) {
            return new Reach(rules.stream().mapToInt(compiled -> compiled.rule.left()).max().orElse(0),
                    rules.stream().mapToInt(compiled -> compiled.rule.width() + compiled.rule.right() - 1).max()
                    .orElse(0));
        }
    }

    /** Hears of each rule that fires, before the change. */
    interface Listener {
        void fired(TokenRule rule, List<RewriteToken> sentence, int position, List<RewriteToken> replacement);
    }

    final List<CompiledTokenRule> rules = new ArrayList<>();
    final List<Layer> layers = new ArrayList<>();
    final TokenRuleIndex tree;
    final Reach reach;
    private final List<BreakRule> breaks = new ArrayList<>();
    /** Null until there is plain text. */
    private volatile @Nullable Tokenizer tokenizer;

    CompiledTokenRules(List<TokenRuleFile.Parsed> files) {
        AttributeBits attributeBits = new AttributeBits();
        for (TokenRuleFile.Parsed parsed : files) {
            breaks.addAll(parsed.breaks());
            List<TokenRule> file = parsed.rules();
            for (int i = 0, from = rules.size(); i < file.size(); i++) {
                rules.add(new CompiledTokenRule(file.get(i), layers.size(), attributeBits));
                if (i + 1 == file.size() || file.get(i + 1).layer() != file.get(i).layer()) {
                    layers.add(new Layer(from, rules.size(), Reach.of(rules.subList(from, rules.size()))));
                    from = rules.size();
                }
            }
        }
        tree = new TokenRuleIndex(rules, attributeBits);
        reach = Reach.of(rules);
    }

    public static CompiledTokenRules of(List<TokenRuleFile> files) throws BadInputException {
        List<BadInputException> faults = new ArrayList<>();
        List<TokenRuleFile.Parsed> parsed = files.stream().map(file -> file.parse(faults)).toList();
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        return new CompiledTokenRules(parsed);
    }

    public int size() {
        return breaks.size() + rules.size();
    }

    Tokenizer tokenizer() {
        Tokenizer known = tokenizer;
        if (known == null) {
            known = new Tokenizer(breaks);
            tokenizer = known;
        }
        return known;
    }

    /** Finds the tokens of a sentence that a splitter found at an offset in a text, and runs all layers over them. */
    public List<RewriteToken> rewrite(String sentence, int offset, Splitter splitter) {
        return rewrite(tokenizer().tokens(sentence, offset, splitter));
    }

    /**
     * Runs all layers over a sentence. A token that no rule changed is the same object in the result.
     *
     * @throws EndlessRewriteException if they would not end
     */
    public List<RewriteToken> rewrite(List<RewriteToken> sentence) {
        return new SentenceRewriter(this, sentence, (rule, tokens, position, replacement) -> { }).run();
    }

    /** Likewise, for a sentence of a file. */
    List<RewriteToken> rewrite(TokenSentence sentence, Listener listener) throws BadInputException {
        try {
            return new SentenceRewriter(this, sentence.tokens(), listener).run();
        } catch (EndlessRewriteException e) {
            throw e.in("in the sentence at " + sentence.place());
        }
    }
}
