package org.teleia.cli;

import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.teleia.Segmenter;
import org.teleia.io.TextTable;
import org.teleia.rules.LanguageLabels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "languages", description = "List the shipped languages and domains, with their F1.",
        footer = "  teleia languages --left-out")
final class LanguagesCommand implements Subcommand {
    private static final Pattern LEFT_OUT = Pattern.compile("F1 (\\S+) on (.+) when that source is left out");

    private static final Pattern OF_DOMAIN = Pattern.compile("F1 (\\S+) on every fifth document of (\\S+) .*");

    private static final Pattern LEARNED_FROM = Pattern.compile("Learned from (\\d+) sentences(.*)\\.");

    @Option(names = "--left-out", description = "List the F1 on each source of a language, tested with rules that"
            + " were learned without it.")
    boolean leftOut;

    @Override
    public int run(Console console) throws IOException {
        TextTable table = leftOut ? new TextTable("code", "language", "F1", "left out")
                : new TextTable("code", "language", "F1", "rules", "marks", "sentences", "from", "domains");
        for (String code : Segmenter.languages()) {
            Segmenter rules = Segmenter.forLanguage(code);
            String name = LanguageLabels.name(code);
            if (leftOut) {
                rules.about("score").stream().map(LEFT_OUT::matcher).filter(Matcher::matches)
                        .forEach(score -> table.row(code, name, score.group(1), score.group(2)));
                for (String domain : rules.domains()) {
                    rules.withDomain(domain).about("score").stream().map(OF_DOMAIN::matcher).filter(Matcher::matches)
                            .forEach(score -> table.row(code, name, score.group(1),
                                    "a fifth of " + score.group(2) + ", with --domain " + domain));
                }
            } else {
                MatchResult learned = rules.about("note").stream().map(LEARNED_FROM::matcher).filter(Matcher::matches)
                        .findFirst().orElseThrow();
                table.row(code, name, rules.about("score").get(0).replaceFirst("^F1 (\\S+).*", "$1"), rules.ruleCount(),
                        code.equals("und") ? "those of all languages"
                                : rules.about("marks").get(0).replaceAll(" (line|item|label|aside|closer|stops)", ""),
                        Long.parseLong(learned.group(1)), learned.group(2).isEmpty() ? "" : "news",
                        String.join(" ", rules.domains()));
            }
        }
        console.print(table.toString());
        if (!leftOut) {
            console.accept("F1 is on text that the rules were not learned from; --left-out gives it for each source.");
            console.accept("'news' marks rules that rest on translated news alone. Its lines may hold two sentences,"
                    + " which lowers an F1 that is taken on it.");
        }
        return 0;
    }
}
