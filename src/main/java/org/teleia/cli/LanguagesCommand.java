package org.teleia.cli;

import java.io.IOException;
import java.util.Locale;
import org.teleia.io.TextTable;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;
import picocli.CommandLine.Command;

@Command(name = "languages", description = "List the shipped rules, with their F1 in 10-fold cross-validation.",
        footer = "  teleia languages")
final class LanguagesCommand implements Job {
    @Override
    public int run(Console console) throws IOException {
        TextTable table = new TextTable("code", "language", "F1", "rules", "marks");
        for (String code : Shipped.languages()) {
            RuleSet rules = Shipped.rules(code);
            String name = code.equals(Shipped.ANY_LANGUAGE) ? "any language"
                    : Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH);
            String f1 = rules.fact(RuleSet.Fact.SCORE).orElse("-").replaceFirst("^F1 (\\S+).*", "$1");
            table.row(code, name, f1, rules.rules().size(), rules.marks());
        }
        console.print(table.toString());
        return 0;
    }
}
