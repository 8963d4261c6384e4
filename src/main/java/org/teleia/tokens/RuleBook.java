package org.teleia.tokens;

import java.util.ArrayList;
import java.util.List;
import org.teleia.io.BadInputException;

/** The rules of one or more files, compiled, in the order of their layers. Immutable. */
public final class RuleBook {
    /**
     * One layer of one file.
     *
     * @param from the number of its first rule
     * @param to the number after its last
     */
    record Stratum(int from, int to, Reach reach) {}

    /** How many tokens before and after its position some rule looks at. */
    record Reach(int before, int after) {
        static Reach of(List<ReadyRule> rules) {
            return new Reach(rules.stream().mapToInt(ready -> ready.rule.left()).max().orElse(0),
                    rules.stream().mapToInt(ready -> ready.rule.width() + ready.rule.right() - 1).max().orElse(0));
        }
    }

    /** Hears of each rule that fires, before the change. */
    interface Listener {
        void fired(TokenRule rule, List<Slot> sentence, int position, List<Slot> replacement);
    }

    final List<ReadyRule> rules = new ArrayList<>();
    final List<Stratum> layers = new ArrayList<>();
    final RuleTree tree;
    final Reach reach;

    RuleBook(List<List<TokenRule>> files) {
        Facts facts = new Facts();
        for (List<TokenRule> file : files) {
            for (int i = 0, from = rules.size(); i < file.size(); i++) {
                rules.add(new ReadyRule(file.get(i), layers.size(), facts));
                if (i + 1 == file.size() || file.get(i + 1).layer() != file.get(i).layer()) {
                    layers.add(new Stratum(from, rules.size(), Reach.of(rules.subList(from, rules.size()))));
                    from = rules.size();
                }
            }
        }
        tree = new RuleTree(rules, facts);
        reach = Reach.of(rules);
    }

    public static RuleBook of(List<TokenRuleFile> files) throws BadInputException {
        List<BadInputException> faults = new ArrayList<>();
        List<List<TokenRule>> parsed = files.stream().map(file -> file.parse(faults)).toList();
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        return new RuleBook(parsed);
    }

    public int size() {
        return rules.size();
    }

    /**
     * Runs all layers over a sentence. A token that no rule changed is the same object in the result.
     *
     * @throws Runaway if they would not end
     */
    public List<Slot> rewrite(List<Slot> sentence) {
        return new Agenda(this, sentence, (rule, tokens, position, replacement) -> { }).run();
    }

    /** Likewise, for a sentence of a file. */
    List<Slot> rewrite(TokenSentence sentence, Listener listener) throws BadInputException {
        try {
            return new Agenda(this, sentence.slots(), listener).run();
        } catch (Runaway e) {
            throw e.in("in the sentence at " + sentence.place());
        }
    }
}
