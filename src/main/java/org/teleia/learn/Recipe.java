package org.teleia.learn;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.rules.RuleSet;
import org.teleia.rules.WordList;
import org.teleia.text.Marks;

/** All that goes into learning besides the corpus. Each setter returns this object. */
public final class Recipe {
    /** Classic TBL stops when the best rule gains less than this. */
    public static final int USUAL_THRESHOLD = 2;

    Method method = Method.ONE_PASS;
    String language = "";
    @Nullable Marks marks;
    @Nullable RuleSet base;
    @Nullable WordList wordList;
    Tally raw = new Tally();
    final List<WordList> userLists = new ArrayList<>();
    boolean paperFeatures;
    int threshold = USUAL_THRESHOLD;

    public Recipe method(Method value) {
        method = value;
        return this;
    }

    /** Only names the language in the rule file. */
    public Recipe language(String code) {
        language = code;
        return this;
    }

    /** The marks; with null they are discovered. */
    public Recipe marks(@Nullable Marks value) {
        marks = value;
        return this;
    }

    public @Nullable Marks marks() {
        return marks;
    }

    /** Rules to start from in place of the built-in ones. */
    public Recipe base(RuleSet rules) {
        base = rules;
        return this;
    }

    /** A list that the corpus may overrule. */
    public Recipe wordList(WordList list) {
        wordList = list;
        return this;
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
