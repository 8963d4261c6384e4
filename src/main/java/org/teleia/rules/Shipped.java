package org.teleia.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Mark;
import org.teleia.io.BadInputException;
import org.teleia.io.CsvRows;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;

/** The rule files and word lists inside the jar. */
public final class Shipped {
    /** The code of the rules learned from all languages together. */
    public static final String ANY_LANGUAGE = "und";

    public static final List<String> DOMAINS = List.of("legal", "science");
    public static final String LAYOUT_FILE = "lines.csv";
    public static final String RECIPE_FILE = "recipe.tsv";
    /** What the name of each shipped file starts with. */
    public static final String FOLDER = "learned-rules/";

    /** The name of the layer that a shipped word list becomes. */
    public static final String WORD_LIST = "word list";

    static final String SPACES_FOLDER = "unmarked/";

    private Shipped() {}

    /** The codes in order, and {@code und} last. */
    public static List<String> languages() {
        return Stream.concat(required("shipped/" + RECIPE_FILE).lines().skip(1).map(row -> row.split("\t", -1)[1])
                .distinct().filter(Shipped::has).sorted(), Stream.of(ANY_LANGUAGE)).toList();
    }

    /**
     * The text of a language's rule file.
     *
     * @throws IllegalArgumentException if none is shipped
     */
    public static String ruleFile(String tag) {
        String text = isCode(tag) ? resource("shipped/" + LanguageCodes.resolve(tag) + ".csv") : null;
        if (text == null) {
            throw unknown(tag);
        }
        return text;
    }

    public static boolean has(String tag) {
        return isCode(tag) && hasFile(fileName(tag));
    }

    /** The file of the rules for lines lies among those of the languages. */
    private static boolean isCode(String tag) {
        return LanguageCodes.resolve(tag).length() <= ANY_LANGUAGE.length();
    }

    public static IllegalArgumentException unknown(String tag) {
        return new IllegalArgumentException("No rules are shipped for " + BadInputException.quote(tag) + ". Use "
                + LanguageLabels.shippedCode(tag).map(code -> code + " for " + LanguageLabels.name(code) + ", another")
                .orElse("a") + " code that 'teleia languages' lists, or auto (und suits any language), or learn rules"
                + " for it.");
    }

    /** How messages name a language's rule file. */
    public static String fileName(String tag) {
        return FOLDER + LanguageCodes.resolve(tag) + ".csv";
    }

    /** The model-written word list. Text in any language is full of English abbreviations, so und has that list too. */
    public static Optional<WordList> wordList(String tag) throws IOException {
        String code = LanguageCodes.resolve(tag);
        Optional<WordList> own = words(code + "/words.txt", WORD_LIST);
        return code.equals(ANY_LANGUAGE) ? Optional.of(own.orElseThrow().plus(wordList("en").orElseThrow())) : own;
    }

    /** The domain's own list, which adds to the language's. */
    public static Optional<WordList> wordList(String tag, String domain) throws IOException {
        return words(LanguageCodes.resolve(tag) + "/words-" + domain + ".txt", domain + " " + WORD_LIST);
    }

    /** The Latin short forms that text in any language and script may hold, such as "Dr." and "Inc.". */
    public static WordList internationalWords() throws IOException {
        return words("international/words.txt", WORD_LIST).orElseThrow();
    }

    private static Optional<WordList> words(String file, String source) throws IOException {
        String text = resource("shipped/" + file);
        return text == null ? Optional.empty() : Optional.of(WordList.parse("corpora/" + file, source, text));
    }

    /** The text of another file: the recipe, the language profiles, or model-written examples. */
    public static Optional<String> text(String file) {
        return Optional.ofNullable(resource("shipped/" + file));
    }

    /** The domains for which the language has rules. */
    public static List<String> domains(String tag) {
        return DOMAINS.stream()
                .filter(domain -> Shipped.class.getResource("shipped/" + domainFile(tag, domain)) != null)
                .toList();
    }

    /**
     * A domain's rules, which stand in place of the language's.
     *
     * @throws IllegalArgumentException if none are shipped
     */
    public static RuleSource domain(String tag, String domain) {
        String name = domain.strip().toLowerCase(Locale.ROOT);
        String text = DOMAINS.contains(name) ? resource("shipped/" + domainFile(tag, name)) : null;
        if (text == null) {
            throw new IllegalArgumentException("No " + BadInputException.quote(domain) + " rules are shipped for "
                    + LanguageCodes.resolve(tag) + ". There are " + String.join("; ", DOMAINS.stream()
                    .map(each -> each + " for " + String.join(", ", languages().stream()
                            .filter(code -> domains(code).contains(each)).toList())).toList())
                    + ". Name one of those with --lang and --domain, or learn rules from your documents.");
        }
        return new RuleSource(RuleSource.Kind.CSV, FOLDER + domainFile(tag, name), text, true);
    }

    /** Where a domain's rules stand among the shipped ones. */
    public static String domainFile(String tag, String domain) {
        return "domains/" + LanguageCodes.resolve(tag) + "-" + domain + ".csv";
    }

    /** The rules for spaces that lie over a language's; those of any language if it has none. */
    public static RuleSource spaces(String tag) {
        String file = spacesFile(hasFile(FOLDER + spacesFile(tag)) ? tag : ANY_LANGUAGE);
        return new RuleSource(RuleSource.Kind.CSV, FOLDER + file, required("shipped/" + file), true);
    }

    public static String spacesFile(String tag) {
        return SPACES_FOLDER + LanguageCodes.resolve(tag) + ".csv";
    }

    /** Whether the language's shipped rules have the space among their marks. */
    public static boolean needsSpaces(String tag) throws IOException {
        return !LanguageCodes.resolve(tag).isEmpty() && has(tag) && resource("shipped/" + spacesFile(tag)) == null
                && RuleFile.parse(fileName(tag), ruleFile(tag)).marks().has(Mark.SPACE);
    }

    /** The rules for lines, lists and citations that all languages share. */
    public static RuleSet layout() throws IOException {
        return RuleFile.parse(FOLDER + LAYOUT_FILE, required("shipped/" + LAYOUT_FILE));
    }

    /** The built-in rules of this name, which may use the lists of the rules below. */
    public static Layer builtIn(String name, RuleSet below) throws IOException {
        return Layer.of(name, RuleFile.parse(name, required(name + ".csv"), below).rules());
    }

    /** These columns of each row of a built-in table, less its header and its comments. */
    public static List<List<String>> table(String name, String... columns) {
        CsvRows rows = new CsvRows(new LineReader(name, new StringReader(required(name + ".csv")), Limits.LINE), ',');
        List<List<String>> table = new ArrayList<>();
        try {
            CsvRows.Row header = Objects.requireNonNull(rows.next());
            for (CsvRows.Row row = rows.next(); row != null; row = rows.next()) {
                if (!row.isBlank() && !row.text(0).startsWith("#")) {
                    List<String> cells = new ArrayList<>();
                    for (String column : columns) {
                        cells.add(row.text(header.column(column)));
                    }
                    table.add(cells);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return table;
    }

    /** Whether a shipped file has this name in messages. */
    static boolean hasFile(String name) {
        if (!name.startsWith(FOLDER)) {
            return false;
        }
        try (InputStream in = open("shipped/" + name.substring(FOLDER.length()))) {
            return in != null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable InputStream open(String name) throws IOException {
        // Asking the module skips a search of the JDK's own image, which is slow at start-up.
        return Shipped.class.getModule().getResourceAsStream("org/teleia/rules/" + name);
    }

    private static String required(String name) {
        String text = resource(name);
        if (text == null) {
            throw new IllegalStateException("The jar lacks " + name);
        }
        return text;
    }

    private static @Nullable String resource(String name) {
        try (InputStream in = open(name)) {
            return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
