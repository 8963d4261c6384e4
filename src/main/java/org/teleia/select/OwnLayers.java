package org.teleia.select;

import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.teleia.rules.Layer;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSet.Fact;
import org.teleia.rules.Shipped;

/** Writes the note that opens a learned file, and tells a reader where to look. */
public final class OwnLayers {
    private static final String OTHERS = " copies of what learning started from.";

    private OwnLayers() {}

    /** The rules with the note for a user first, in place of any that they had. */
    public static RuleSet noted(RuleSet rules) {
        return noted(rules, "your own");
    }

    /** The same for another owner, such as "this language's own". */
    public static RuleSet noted(RuleSet rules, String whose) {
        return noted(rules, whose, OwnLayers::isOwn);
    }

    /** For a user who has learned the shared rules too. */
    static RuleSet notedWithShared(RuleSet rules) {
        return noted(rules, "your own", layer -> isOwn(layer) || layer.rules().stream().anyMatch(OwnLayers::isShared));
    }

    private static RuleSet noted(RuleSet rules, String whose, Predicate<Layer> own) {
        String names = rules.layers().stream().filter(own).map(layer -> "'" + layer.name() + "'").distinct()
                .collect(Collectors.joining(", "));
        String note = names.isEmpty() ? "No layer is " + whose + ". All are" + OTHERS
                : "These layers are " + whose + ": " + names + ". The others are" + OTHERS;
        return new RuleSet(rules.marks(), Stream.concat(Stream.of(new Fact(Fact.NOTE, note)),
                rules.facts().stream().filter(fact -> !fact.text().endsWith(OTHERS))).toList(), rules.layers());
    }

    private static boolean isOwn(Layer layer) {
        return layer.file().isEmpty() && !layer.name().endsWith(Shipped.WORD_LIST) && layer.rules().stream()
                .anyMatch(rule -> rule.origin().kind() != Origin.Kind.BUILT_IN && !isShared(rule));
    }

    private static boolean isShared(Rule rule) {
        return rule.origin().equals(Origin.LANGUAGES);
    }
}
