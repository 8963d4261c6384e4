package org.teleia.learn;

import static org.teleia.annotate.Feature.CLOSE;
import static org.teleia.annotate.Feature.INNER;
import static org.teleia.annotate.Feature.NEXT;
import static org.teleia.annotate.Feature.NEXT_AFTER;
import static org.teleia.annotate.Feature.NEXT_FIRST;
import static org.teleia.annotate.Feature.NEXT_LENGTH;
import static org.teleia.annotate.Feature.NEXT_SHAPE;
import static org.teleia.annotate.Feature.OPEN;
import static org.teleia.annotate.Feature.PREV;
import static org.teleia.annotate.Feature.PREV_SHAPE;
import static org.teleia.annotate.Feature.SPACE;
import static org.teleia.annotate.Feature.WORD;
import static org.teleia.annotate.Feature.WORD_BEFORE;
import static org.teleia.annotate.Feature.WORD_LENGTH;
import static org.teleia.annotate.Feature.WORD_SHAPE;
import static org.teleia.annotate.Feature.WORD_VOWEL;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.teleia.annotate.Feature;

/** The kinds of rule that a method may learn. Of two equally good rules, the earlier template wins. */
record Templates(List<Template> removes, List<Template> inserts) {
    /** What every insert rule tests, lest one learned from "said. then" also break "3.14" and "1. a brush". */
    static final List<Feature> INSERT_FRAME = List.of(WORD_SHAPE, CLOSE, SPACE, NEXT_FIRST);

    /** For the default method and classic TBL. */
    static final Templates RICH = rich(List.of(
            of(), of(SPACE), of(NEXT_FIRST), of(CLOSE), of(OPEN), of(INNER), of(WORD_SHAPE), of(WORD),
            of(SPACE, NEXT_FIRST), of(CLOSE, NEXT_FIRST), of(OPEN, NEXT_FIRST), of(INNER, NEXT_FIRST), of(CLOSE, SPACE),
            of(CLOSE, OPEN, NEXT_FIRST),
            of(WORD_SHAPE, WORD_LENGTH), of(WORD_SHAPE, WORD_VOWEL), of(WORD_SHAPE, NEXT_FIRST),
            of(WORD_SHAPE, WORD_LENGTH, NEXT_FIRST), of(WORD_SHAPE, WORD_VOWEL, NEXT_FIRST),
            of(WORD_SHAPE, CLOSE, OPEN, NEXT_FIRST), of(WORD_SHAPE, WORD_LENGTH, WORD_VOWEL),
            of(WORD_SHAPE, WORD_LENGTH, WORD_BEFORE), of(WORD_SHAPE, WORD_LENGTH, WORD_BEFORE, PREV_SHAPE),
            of(WORD_SHAPE, NEXT_SHAPE), of(WORD_SHAPE, WORD_LENGTH, NEXT_SHAPE), of(NEXT_SHAPE, NEXT_AFTER),
            of(WORD_SHAPE, WORD_LENGTH, NEXT_LENGTH, NEXT_AFTER),
            of(WORD, NEXT_FIRST), of(WORD, NEXT_SHAPE), of(CLOSE, NEXT, NEXT_FIRST), of(WORD_SHAPE, NEXT, NEXT_FIRST),
            of(PREV, WORD_SHAPE), of(WORD, NEXT), of(PREV, WORD), of(WORD, WORD_BEFORE)));

    /**
     * The paper's four parts, with words measured by shape and length. It leaves open how they combine; were both
     * sets to use all four, no insert rule could ever fire. So a remove rule sees one side and an insert rule both.
     */
    static final Templates PAPER = new Templates(
            List.of(of(WORD_SHAPE, WORD_LENGTH, WORD_VOWEL, INNER), of(CLOSE, SPACE, OPEN, NEXT_FIRST)),
            List.of(of(WORD_SHAPE, WORD_LENGTH, WORD_VOWEL, INNER, CLOSE, SPACE, OPEN, NEXT_FIRST)));

    /** Only the templates that test the feature. */
    Templates naming(Feature feature) {
        return new Templates(removes.stream().filter(template -> template.features().contains(feature)).toList(),
                inserts.stream().filter(template -> template.features().contains(feature)).toList());
    }

    private static Template of(Feature... features) {
        return new Template(List.of(features));
    }

    private static Templates rich(List<Template> templates) {
        return new Templates(templates, templates.stream().map(template -> template.plus(INSERT_FRAME))
                .filter(distinctFeatures()).toList());
    }

    private static Predicate<Template> distinctFeatures() {
        Set<Set<Feature>> seen = new HashSet<>();
        return template -> seen.add(Set.copyOf(template.features()));
    }
}
