package org.teleia.rules;

import static org.teleia.io.BadInputException.quote;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.EncodingDamage;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;
import org.teleia.text.Chars;
import org.teleia.text.WordKeys;

/**
 * Abbreviations and sentence starters by kind, without their final periods.
 *
 * @param source where the words came from, for the rules made of them to say
 */
public record WordList(String source, Map<Section, List<String>> sections) {
    private static final int LONGEST_ENTRY = 60;
    private static final Pattern GLOSS =
            Pattern.compile("(?s)(?<=\\S)(?:\\h*[\\t=→]|:\\h|(?<=\\.):|\\h+[-–—:(#]|\\h*[–—]\\h).*");
    /** Abbreviated words or a single one, then words without periods, of which one is too long for an abbreviation. */
    private static final Pattern BEFORE_BARE_GLOSS =
            Pattern.compile("([^#\\[].{0,60}\\.|[^#\\[\\h]{1,5})\\h+(?=[^.]{0,200}[\\p{L}\\p{M}]{6})[^.]+");

    /** A heading in the file. Words above the first one are titles. */
    public enum Section {
        /** Never end a sentence. */
        TITLES,
        /** End none when a number or a lower-case word follows. */
        BEFORE_NUMBER,
        /** End one only before a starter. */
        MAY_END,
        /** Close a name, as "Inc." does, and so end one before any capital but those of the next section. */
        NAME_END,
        /** Go on with a name that has been closed: "Corp. Chairman". */
        AFTER_NAME,
        /** End one before any capital. */
        USUALLY_END,
        STARTERS,
        /** Titles before which a {@link #MAY_END} word ends one, since nothing qualifies them: "U.S. Mr. Lee". */
        OPENING_TITLES,
        BEFORE_ORDINAL,
        AFTER_ORDINAL,
        /** Carry a sentence on after a quotation, in scripts where no lower case shows it. */
        CONTINUATIONS, FALSE_CONTINUATIONS, FINAL_PARTICLES,
        /** Make a label, not an initial, of the capital letter after them: "vitamin C". */
        BEFORE_LETTER,
        /** Show that a quotation's sentence goes on, when they follow the next word: "Stop!" Tom shouted. */
        SPEECH_VERBS,
        /** Are spelled with an exclamation mark: "Yahoo!". */
        EXCLAIMED_NAMES;

        private final String heading = name().toLowerCase(Locale.ROOT).replace('_', '-');

        /** Null if no section has this heading. */
        static @Nullable Section named(String heading) {
            for (Section section : values()) {
                if (section.heading.equalsIgnoreCase(heading)) {
                    return section;
                }
            }
            return null;
        }

        @Override
        public String toString() {
            return heading;
        }
    }

    public static WordList titles(String source, Collection<String> words) {
        List<String> entries = new ArrayList<>();
        for (String word : words) {
            List<String> readings = readings(word);
            if (!isWellFormed(readings.get(0))) {
                throw new IllegalArgumentException(quote(word) + " is no abbreviation; give one word, such as approx.");
            }
            readings.stream().filter(WordList::isWellFormed).forEach(entries::add);
        }
        return new WordList(source, Map.of(Section.TITLES, entries));
    }

    /** Reads a word a line, with {@code [section]} headings, {@code #} comments, and glosses after words. */
    public static WordList parse(String file, String source, String text) throws IOException {
        Map<Section, Set<String>> found = new EnumMap<>(Section.class);
        Section section = Section.TITLES;
        LineReader lines = new LineReader(file, new StringReader(text), Limits.LINE);
        for (LineReader.Line line = lines.next(); line != null; line = lines.next()) {
            for (String part : line.text().split("[\u2028\u2029\u0085]", -1)) {
                List<String> readings = readings(part);
                String entry = readings.get(0);
                if (entry.startsWith("[") && entry.endsWith("]")) {
                    section = heading(entry.substring(1, entry.length() - 1), file, line.number());
                } else if (!entry.startsWith("#") && (entry.contains("??") || entry.indexOf('\ufffd') >= 0)) {
                    throw EncodingDamage.lostLetters(file, line.number(), part);
                } else if (isWellFormed(entry)) {
                    found.computeIfAbsent(section, s -> new LinkedHashSet<>())
                            .addAll(readings.stream().filter(WordList::isWellFormed).toList());
                } else if (!entry.isEmpty() && !entry.startsWith("#")) {
                    throw new BadInputException(file, line.number(), quote(part) + " is no abbreviation",
                            "Write one word a line, with or without its period");
                }
            }
        }
        Map<Section, List<String>> sections = new EnumMap<>(Section.class);
        found.forEach((key, words) -> sections.put(key, List.copyOf(words)));
        return new WordList(source, sections);
    }

    public List<String> words(Section section) {
        return sections.getOrDefault(section, List.of());
    }

    /** This list, and those entries of the other that it has in no section, with a capital or without. */
    public WordList plus(WordList other) {
        Set<String> own = new HashSet<>();
        for (Section section : WordRules.ABBREVIATIONS) {
            own.addAll(Condition.keysOf(words(section)));
        }
        Map<Section, List<String>> both = new EnumMap<>(Section.class);
        for (Section section : Section.values()) {
            both.put(section, Stream.concat(words(section).stream(),
                    other.words(section).stream().filter(word -> !own.contains(WordKeys.of(word)))).distinct()
                    .toList());
        }
        return new WordList(source, both);
    }

    private static Section heading(String name, String file, long line) throws BadInputException {
        Section section = Section.named(name);
        if (section == null) {
            throw RuleSyntaxException.unknown("section", name, List.of(Section.values())).at(file, line);
        }
        return section;
    }

    /** The entry on a line, without any gloss. Where only a space sets that off, the whole line may be one too. */
    private static List<String> readings(String line) {
        String bare = Chars.strip(GLOSS.matcher(Chars.strip(line)).replaceFirst(""));
        Matcher head = BEFORE_BARE_GLOSS.matcher(bare);
        return head.matches() ? List.of(entry(head.group(1)), entry(bare)) : List.of(entry(bare));
    }

    private static String entry(String line) {
        String entry = Chars.strip(WordKeys.display(WordKeys.of(line)));
        return entry.endsWith(".") || entry.endsWith("!") ? entry.substring(0, entry.length() - 1) : entry;
    }

    private static boolean isWellFormed(String entry) {
        return !entry.isEmpty() && entry.length() <= LONGEST_ENTRY && !entry.startsWith("#")
                && Chars.is(entry.charAt(entry.length() - 1), Chars.ALPHANUMERIC | Chars.EXTEND)
                && entry.chars().noneMatch(c -> ",;\t|".indexOf(c) >= 0);
    }
}
