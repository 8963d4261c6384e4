package org.teleia.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.teleia.Segmenter;
import org.teleia.io.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "languages", description = "List the shipped languages and domains, with their F1.",
        footer = "  teleia languages --left-out")
final class LanguagesCommand implements Subcommand {
    private static final Pattern LEFT_OUT = Pattern.compile("F1 (\\S+) on (.+) when that source is left out");

    private static final Pattern OF_DOMAIN = Pattern.compile("F1 (\\S+) on every fifth document of (\\S+) .*");

    private static final Pattern LEARNED_FROM = Pattern.compile("Learned from (\\d+) sentences.");

    @Option(names = "--left-out", description = "List the F1 on each source of a language, tested with rules that"
            + " were learned without it.")
    boolean leftOut;

    @Override
    public int run(Console console) throws IOException {
        TextTable table = leftOut ? new TextTable("code", "language", "F1", "left out")
                : new TextTable("code", "language", "F1", "rules", "marks", "sentences", "domains");
        for (String code : Segmenter.languages()) {
            Segmenter rules = Segmenter.forLanguage(code);
            String name = code.equals("und") ? "any language"
                    : Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH);
            if (leftOut) {
                rules.about("score").stream().map(LEFT_OUT::matcher).filter(Matcher::matches)
                        .forEach(score -> table.row(code, name, score.group(1), score.group(2)));
                for (String domain : rules.domains()) {
                    rules.withDomain(domain).about("score").stream().map(OF_DOMAIN::matcher).filter(Matcher::matches)
                            .forEach(score -> table.row(code, name, score.group(1),
                                    "a fifth of " + score.group(2) + ", with --domain " + domain));
                }
            } else {
                table.row(code, name, rules.about("score").get(0).replaceFirst("^F1 (\\S+).*", "$1"), rules.ruleCount(),
                        rules.about("marks").get(0).replaceAll(" (line|item|label|aside|stops)", ""),
                        sentences(rules), String.join(" ", rules.domains()));
            }
        }
        console.print(table.toString());
        if (!leftOut) {
            console.accept("F1 is on text that the rules were not learned from; --left-out gives it for each source.");
        }
        return 0;
    }

    private static long sentences(Segmenter rules) {
        return rules.about("note").stream().map(LEARNED_FROM::matcher).filter(Matcher::matches)
                .mapToLong(note -> Long.parseLong(note.group(1))).sum();
    }
}
