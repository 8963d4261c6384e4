package org.teleia.select;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.rules.Layer;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSource;
import org.teleia.rules.Shipped;

/**
 * The rules for punctuation that all languages share. They name no word, but may test which of its own language's lists
 * a word is on.
 *
 * @param rules for every language
 * @param guesses run after those where there is no word list, and tell abbreviations by their looks
 */
public record SharedRules(Layer rules, Layer guesses) {
    private static final String RULES = "shared";
    private static final String GUESSES = "shared guesses";

    public static final SharedRules NONE =
            new SharedRules(Layer.of(RULES, List.of()), Layer.of(GUESSES, List.of()));

    private static volatile @Nullable SharedRules shipped;

    /** Those of {@code und}. */
    public static SharedRules shipped() throws IOException {
        SharedRules known = shipped;
        if (known == null) {
            known = in(RuleSource.shipped(Shipped.ANY_LANGUAGE).parse(RuleSet.EMPTY));
            shipped = known;
        }
        return known;
    }

    public static SharedRules learn(PooledTally pool) {
        Layer rules = Layer.of(RULES, SharedSelection.rules(new PartialRuleSet(pool.withLists, PooledTally.MARKS)));
        PartialRuleSet unlisted = new PartialRuleSet(pool.withoutLists, PooledTally.MARKS);
        unlisted.addPrior(rules);
        return new SharedRules(rules, Layer.of(GUESSES, SharedSelection.guesses(unlisted)));
    }

    private static SharedRules in(RuleSet file) {
        return new SharedRules(named(RULES, file), named(GUESSES, file));
    }

    private static Layer named(String name, RuleSet file) {
        return Layer.of(name, file.layers().stream().filter(layer -> layer.name().equals(name))
                .flatMap(layer -> layer.rules().stream()).toList());
    }
}
