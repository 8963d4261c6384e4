package org.teleia.rules;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.teleia.annotate.MarkSet;
import org.teleia.io.Inputs;
import org.teleia.io.LineReader;
import org.teleia.io.TextInput;

/**
 * The text of a rule file of any kind, not yet parsed.
 *
 * @param name how messages name the file
 * @param isShipped whether it came from the jar. The name cannot tell, since a user's file may have any
 */
public record RuleSource(Kind kind, String name, String text, boolean isShipped) {
    private static final int LONGEST_HEADER = 10_000;
    private static final int SRX_PROLOGUE = 60;

    public enum Kind { CSV, SRX, WORDS }

    /** A file of the user's. */
    public RuleSource(Kind kind, String name, String text) {
        this(kind, name, text, false);
    }

    public static RuleSource shipped(String language) {
        return new RuleSource(Kind.CSV, Shipped.fileName(language), Shipped.ruleFile(language), true);
    }

    public static RuleSource rules(Path file, Inputs inputs) throws IOException {
        String text = inputs.readRules(file);
        return new RuleSource(text.stripLeading().startsWith("<") ? Kind.SRX : Kind.CSV, file.toString(), text);
    }

    public static List<RuleSource> rules(List<Path> files, Inputs inputs) throws IOException {
        List<RuleSource> sources = new ArrayList<>();
        for (Path file : files) {
            sources.add(rules(file, inputs));
        }
        return sources;
    }

    /** Rules that were made in memory, with the lines that their file would have. */
    public static RuleSource learned(RuleSet rules) {
        return new RuleSource(Kind.CSV, "learned", RuleFile.format(rules));
    }

    /** A word list of abbreviations after which no sentence ends. */
    public static RuleSource titles(Collection<String> words) {
        return new RuleSource(Kind.WORDS, "abbreviations",
                String.join("\n", WordList.titles("", words).words(WordList.Section.TITLES)));
    }

    /** Whether the file is CSV or SRX rules, as far as its start tells. */
    public static boolean isRuleFile(Path file) {
        // Any byte is a character in this encoding, and a byte-order mark outranks it.
        try (TextInput input = new Inputs(StandardCharsets.ISO_8859_1, Inputs.LOG, System.in).open(file)) {
            LineReader lines = new LineReader(input.name(), input, LONGEST_HEADER);
            StringBuilder head = new StringBuilder();
            for (int i = 0; i < SRX_PROLOGUE; i++) {
                LineReader.Line line = lines.peek(i);
                head.append(line == null ? "" : line.text().strip());
            }
            return head.indexOf("<") == 0 ? head.indexOf("<srx") >= 0 : RuleFile.isTypical(lines);
        } catch (IOException e) {
            // Whoever reads it will say what is wrong.
            return false;
        }
    }

    public static RuleSource words(Path file, Inputs inputs) throws IOException {
        return new RuleSource(Kind.WORDS, file.toString(), inputs.readRules(file));
    }

    public static boolean hasSrx(List<RuleSource> sources) {
        for (RuleSource source : sources) {
            if (source.kind == Kind.SRX) {
                return true;
            }
        }
        return false;
    }

    /** The rules of CSV files and word lists, each laid over those before it. */
    public static RuleSet parseAll(List<RuleSource> sources) throws IOException {
        RuleSet rules = RuleSet.EMPTY;
        for (RuleSource source : sources) {
            rules = rules.then(source.parse(rules));
        }
        return rules;
    }

    public WordList wordList() throws IOException {
        return WordList.parse(name, Inputs.lastName(name), text);
    }

    /** The rules of a CSV file or a word list, which may use the marks and lists of those below. */
    public RuleSet parse(RuleSet below) throws IOException {
        if (kind == Kind.CSV) {
            return RuleFile.parse(name, text, below);
        }
        return new RuleSet(below.marks().next(0) >= 0 ? below.marks() : MarkSet.COMMON, List.of(),
                List.of(WordRules.layer(wordList(), WordRules.ListKind.USER, below.lists())));
    }

    @Override
    public boolean equals(Object other) {
        // As in Mark: the generated ones are slow at start-up.
        return other instanceof RuleSource source && kind == source.kind && name.equals(source.name)
                && text.equals(source.text) && isShipped == source.isShipped;
    }

    @Override
    public int hashCode() {
        return name.hashCode() * 31 + text.hashCode();
    }
}
