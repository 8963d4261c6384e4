package org.teleia.learn;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.MarkSet;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;
import org.teleia.rules.WordList;

/** All that goes into learning besides the corpus. Each setter returns this object. */
public final class Recipe {
    /** Classic TBL stops when the best rule gains less than this. */
    public static final int USUAL_THRESHOLD = 2;

    Method method = Method.ONE_PASS;
    String language = "";
    @Nullable MarkSet marks;
    @Nullable RuleSet base;
    private boolean shippedWordList;
    Tally raw = new Tally();
    final List<WordList> userLists = new ArrayList<>();
    boolean paperFeatures;
    int threshold = USUAL_THRESHOLD;

    public Recipe method(Method value) {
        method = value;
        return this;
    }

    /** Names the language in the rule file, and picks the shipped word list. */
    public Recipe language(String code) {
        language = code;
        return this;
    }

    /** The marks; with null they are discovered. */
    public Recipe marks(@Nullable MarkSet value) {
        if (value != null && value.next(0) < 0) {
            throw new IllegalArgumentException("No marks are given; name at least one, such as . ? !");
        }
        marks = value;
        return this;
    }

    public @Nullable MarkSet marks() {
        return marks;
    }

    /** Rules to start from in place of the built-in ones. */
    public Recipe base(RuleSet rules) {
        base = rules;
        return this;
    }

    public @Nullable RuleSet base() {
        return base;
    }

    /** Has the default method use the word list that is shipped for the language, if there is one. */
    public Recipe shippedWordList(boolean value) {
        shippedWordList = value;
        return this;
    }

    /** The shipped list, unless the base rules are of the same language and so hold it already. */
    @Nullable WordList wordList() throws IOException {
        boolean inBase = base != null && base.fact(RuleSet.Fact.LANGUAGE).map(Shipped::languageOf)
                .equals(Optional.of(Shipped.languageOf(language)));
        return shippedWordList && method == Method.ONE_PASS && !inBase ? Shipped.wordList(language).orElse(null) : null;
    }

    /** A list that goes last, so that nothing overrules it. */
    public Recipe userList(WordList list) {
        userLists.add(list);
        return this;
    }

    /** The tally of unmarked text, from {@link RawText}. */
    public Recipe raw(Tally tally) {
        raw = tally;
        return this;
    }

    /** Has classic TBL use the paper's features. */
    public Recipe paperFeatures(boolean value) {
        paperFeatures = value;
        return this;
    }

    public Recipe threshold(int leastGain) {
        if (leastGain < 1) {
            throw new IllegalArgumentException("The threshold must be 1 or more, not " + leastGain);
        }
        threshold = leastGain;
        return this;
    }
}
