package org.teleia.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.teleia.Learner;
import org.teleia.Lesson;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.io.TextTable;
import org.teleia.rules.RuleFile;
import org.teleia.rules.Shipped;
import org.teleia.rules.WordList;
import org.teleia.rules.WordRules;
import org.teleia.text.WordKeys;

/**
 * Prints the precision and the recall of the abbreviations that are found in raw text, against each language's shipped
 * word list. The settings were chosen on every second language, so only the others are scored; with -Dtuning=true it
 * shows the words of those that they were chosen on.
 */
public final class RawAbbreviations {
    private static final Pattern DOTTED = Pattern.compile("(?<![\\p{L}\\p{M}\\d.])([\\p{L}\\p{M}]{2,})\\. ");

    private final boolean tuning;
    private long found;
    private long foundAndListed;
    private long findable;
    private long findableAndFound;

    private RawAbbreviations(boolean tuning) {
        this.tuning = tuning;
    }

    public static void main(String[] args) throws IOException {
        RawAbbreviations all = new RawAbbreviations(Boolean.getBoolean("tuning"));
        List<String> languages = new ArrayList<>();
        for (String code : Shipped.languages()) {
            if (Shipped.wordList(code).isPresent() && Files.exists(news(code))) {
                languages.add(code);
            }
        }
        for (int i = all.tuning ? 0 : 1; i < languages.size(); i += 2) {
            all.measure(languages.get(i));
        }
        TextTable table = new TextTable("languages", "found", "precision", "findable", "recall");
        table.row(languages.size() / 2, all.found, 100.0 * all.foundAndListed / all.found, all.findable,
                100.0 * all.findableAndFound / all.findable);
        System.out.println(table);
    }

    private static Path news(String code) {
        return Texts.folder("").resolveSibling("news").resolve(code + ".txt");
    }

    private void measure(String code) throws IOException {
        String text = String.join(" ", MemoryCorpus.read(Corpus.of(Stream.of(news(code), Texts.folder(code))
                .filter(Files::exists).toList())).entries().stream().map(MemoryCorpus.Entry::text).toList());
        Set<String> known = abbreviations(Shipped.internationalWords());
        Set<String> listed = abbreviations(Shipped.wordList(code).orElseThrow());
        Set<String> own = foundIn(text);
        own.removeAll(known);
        // A listed word can be found if the text has it twice with its period.
        Set<String> wanted = DOTTED.matcher(text).results().map(word -> key(word.group(1)))
                .filter(word -> listed.contains(word) && !known.contains(word))
                .collect(Collectors.groupingBy(word -> word, Collectors.counting())).entrySet().stream()
                .filter(word -> word.getValue() > 1).map(Map.Entry::getKey).collect(Collectors.toSet());
        found += own.size();
        foundAndListed += own.stream().filter(listed::contains).count();
        findable += wanted.size();
        findableAndFound += wanted.stream().filter(own::contains).count();
        if (tuning) {
            System.out.println(code + ": not listed " + own.stream().filter(word -> !listed.contains(word)).toList()
                    + ", missed " + wanted.stream().filter(word -> !own.contains(word)).sorted().toList());
        }
    }

    /** Single letters are left out, as the rules take them for initials anyway. */
    private static Set<String> foundIn(String text) throws IOException {
        Path work = Files.createTempDirectory("raw");
        Path raw = Files.writeString(work.resolve("raw.txt"), text);
        Path answers = work.resolve("answers.jsonl");
        Set<String> words = new TreeSet<>();
        try (Lesson lesson = Learner.forLanguage("").raw(raw).teach(answers)) {
            RuleFile.parse("rules", lesson.segmenter().toCsv()).lists().forEach((name, list) -> list.stream()
                    .filter(word -> name.startsWith("raw-") && word.length() > 1)
                    .forEach(word -> words.add(key(word))));
        }
        for (Path file : List.of(raw, answers, work)) {
            Files.deleteIfExists(file);
        }
        return words;
    }

    /** Each part of one such as "z. B." counts by itself. */
    private static Set<String> abbreviations(WordList list) {
        return WordRules.ABBREVIATIONS.stream().flatMap(section -> list.words(section).stream())
                .flatMap(entry -> Stream.of(entry.split("[. ]+", 0))).map(RawAbbreviations::key)
                .collect(Collectors.toSet());
    }

    private static String key(String word) {
        return WordKeys.display(word).toLowerCase(Locale.ROOT);
    }
}
