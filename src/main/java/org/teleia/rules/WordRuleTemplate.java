package org.teleia.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.teleia.annotate.Mark;

/**
 * A row of {@code word-rules.csv}: a rule with gaps, which {@link WordRules} fills from a word list. The file's first
 * lines explain its notation.
 *
 * @param clauses the alternatives of its {@code when} cell
 * @param name what the rule's source says after the name of the list
 * @param unless the section whose words make it needless, or the empty string
 */
record WordRuleTemplate(List<Mark> marks, Action action, List<String> clauses, String name, boolean onlyForUsers,
        String unless) {

    static final List<WordRuleTemplate> ALL = readAll();

    private static List<WordRuleTemplate> readAll() {
        List<WordRuleTemplate> all = new ArrayList<>();
        for (List<String> row : Shipped.table("word-rules", "mark", "action", "when", "source", "only", "unless")) {
            all.add(new WordRuleTemplate(RuleFileReader.parseMarks(row.get(0)),
                    Action.valueOf(row.get(1).toUpperCase(Locale.ROOT)), List.of(row.get(2).split(" or ", -1)),
                    row.get(3), row.get(4).equals("user"), row.get(5)));
        }
        return List.copyOf(all);
    }
}
