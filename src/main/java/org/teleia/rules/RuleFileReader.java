package org.teleia.rules;

import static org.teleia.io.BadInputException.quote;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.io.BadInputException;
import org.teleia.io.CsvRows;
import org.teleia.io.CsvRows.Row;
import org.teleia.io.EncodingDamage;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;
import org.teleia.text.Chars;

/** Reads a rule file of any format version up to {@link RuleFile#VERSION}. */
final class RuleFileReader {
    private static final int MOST_FAULTS = 100;

    private final String file;
    private final RuleSet below;
    private final Map<String, List<String>> visibleLists;
    private final WhenParser parser;
    private final List<BadInputException> faults;
    private final List<RuleSet.Fact> facts = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();
    /** The lists since the last layer row, to which further rows add. */
    private final Map<String, List<String>> growingLists = new HashMap<>();
    private final int[] columns = new int[RuleFile.COLUMNS.size()];
    private @Nullable MarkSet marks;
    private Layer layer;
    private long clauseCount;
    private long wordCount;

    /** Faults in single rows go to the list, and reading goes on; any other is thrown. */
    RuleFileReader(String file, RuleSet below, List<BadInputException> faults) {
        this.file = file;
        this.below = below;
        this.visibleLists = below.lists();
        this.parser = new WhenParser(visibleLists);
        this.faults = faults;
        this.layer = newLayer("");
    }

    RuleSet read(String text) throws IOException {
        CsvRows rows = CsvRows.atHeader(new LineReader(file, new StringReader(text), Limits.LINE), new IsHeader());
        Row header = rows == null ? null : rows.next();
        if (rows == null || header == null) {
            throw new BadInputException(file, 1, text.isBlank() ? "the rule file is empty" : "this is no rule file",
                    "A rule file starts with the header mark,action,when; 'teleia learn' writes one."
                            + " Token rules are for 'teleia rewrite'");
        }
        for (int i = 0; i < columns.length; i++) {
            columns[i] = header.column(RuleFile.COLUMNS.get(i));
        }
        for (Row row = rows.next(); row != null && faults.size() < MOST_FAULTS; row = rows.next()) {
            try {
                if (!row.isBlank() && !row.text(0).startsWith("#")) {
                    readRow(row);
                }
            } catch (RuleSyntaxException e) {
                faults.add(e.at(file, row.line()));
            }
        }
        endLayer();
        boolean inherits = !below.marks().isEmpty();
        return new RuleSet(marks != null ? marks : inherits ? below.marks() : MarkSet.COMMON, facts, layers);
    }

    private String cell(Row row, String column) {
        return row.text(columns[RuleFile.COLUMNS.indexOf(column)]);
    }

    private void readRow(Row row) throws BadInputException {
        String action = cell(row, "action").toLowerCase(Locale.ROOT);
        String when = cell(row, "when");
        if (!RuleSet.Fact.KINDS.contains(action) && !action.equals(RuleFile.LAYER)
                && hasLostLetters(when, action.equals(RuleFile.MARKS))) {
            throw EncodingDamage.lostLetters(file, row.line(), when);
        }
        switch (action) {
            case "remove" -> addRule(row, Action.REMOVE);
            case "insert" -> addRule(row, Action.INSERT);
            case RuleFile.FORMAT_VERSION -> checkVersion(when, row.line());
            case RuleFile.MARKS -> addMarks(when);
            case RuleFile.LIST -> addToList(when);
            case RuleFile.LAYER -> {
                endLayer();
                layer = newLayer(when);
                growingLists.clear();
            }
            default -> {
                if (!RuleSet.Fact.KINDS.contains(action)) {
                    throw RuleSyntaxException.unknown("action", action, Stream.concat(Stream.of("remove", "insert",
                            RuleFile.LAYER, RuleFile.LIST, RuleFile.MARKS, RuleFile.FORMAT_VERSION),
                            RuleSet.Fact.KINDS.stream()).toList());
                }
                facts.add(new RuleSet.Fact(action, when));
            }
        }
    }

    /** No word holds a question mark, and a marks row needs only one. */
    private static boolean hasLostLetters(String when, boolean marks) {
        if (when.indexOf('\ufffd') >= 0) {
            return true;
        }
        for (int i = when.indexOf('?'); i >= 0 && i + 1 < when.length(); i = when.indexOf('?', i + 1)) {
            char next = when.charAt(i + 1);
            if (marks ? next == ' ' && (when + " ").indexOf(" ? ", i + 1) > 0
                    : next == '?' || Character.isLetter(next)) {
                return true;
            }
        }
        return false;
    }

    private void checkVersion(String text, long line) throws BadInputException {
        long version = wholeNumber(text);
        if (version < 1) {
            throw new RuleSyntaxException(quote(text) + " is no format version", "Write " + RuleFile.VERSION);
        }
        if (version > RuleFile.VERSION) {
            throw new BadInputException(file, line, "the file has format version " + version + ", which is newer than"
                    + " the version " + RuleFile.VERSION + " that this release reads", "Upgrade Teleia");
        }
    }

    private void addMarks(String text) {
        try {
            MarkSet more = MarkSet.parse(text);
            marks = marks == null ? more : marks.plus(more);
        } catch (IllegalArgumentException e) {
            throw new RuleSyntaxException(String.valueOf(e.getMessage()), "Take it out of the marks row");
        }
    }

    private void addToList(String text) {
        int equals = text.indexOf('=');
        String name = Chars.strip(text.substring(0, Math.max(equals, 0)));
        if (name.isEmpty()) {
            throw new RuleSyntaxException(quote(text) + " is no list", "Write name=word|word, as in titles=Mr|Mrs");
        }
        List<String> words = growingLists.get(name);
        if (words == null) {
            if (visibleLists.containsKey(name) && !layer.rules().isEmpty()) {
                // A layer is written with its lists first, but the rules so far mean the list that this one hides.
                endLayer();
                layer = newLayer(layer.name());
            }
            words = new ArrayList<>();
            growingLists.put(name, words);
            layer.lists().put(name, words);
            visibleLists.put(name, words);
        } else if (parser.hasUsed(words)) {
            throw new RuleSyntaxException("the list " + quote(name) + " grows after a rule has used it",
                    "Move this row up to the list's other rows");
        }
        words.addAll(WhenParser.words(text.substring(equals + 1)));
    }

    private void addRule(Row row, Action action) throws BadInputException {
        String when = cell(row, "when");
        wordCount += listedWords(when);
        List<Clause> clauses = wordCount > Limits.RULE_WORDS ? List.of() : parser.parse(when);
        clauseCount += clauses.size();
        if (clauseCount > Limits.RULES || wordCount > Limits.RULE_WORDS) {
            throw new BadInputException(file, row.line(), "the file is over the limit of " + Limits.RULES
                    + " rules or " + Limits.RULE_WORDS + " listed words", "Group words in one rule, as in word=a|b|c");
        }
        layer.rules().add(new Rule(parseMarks(cell(row, "mark")), action, clauses, count(row, "n1"), count(row, "n2"),
                Origin.parse(cell(row, "source")), row.line()));
    }

    /** Counted before parsing, since a short row can name a long list very often. */
    private long listedWords(String when) {
        long words = 0;
        for (int at = when.indexOf('@'); at >= 0; at = when.indexOf('@', at + 1)) {
            int end = at + 1;
            while (end < when.length() && "|&@ ".indexOf(when.charAt(end)) < 0) {
                end++;
            }
            words += visibleLists.getOrDefault(when.substring(at + 1, end), List.of()).size();
        }
        return words;
    }

    static List<Mark> parseMarks(String text) {
        List<Mark> kinds = new ArrayList<>();
        if (text.equalsIgnoreCase("any")) {
            return kinds;
        }
        for (String name : text.equals("|") ? new String[] {text} : text.split("\\|", -1)) {
            Mark mark = Mark.parse(Chars.strip(name)).orElse(null);
            if (mark == null) {
                throw RuleSyntaxException.unknown("mark", name,
                        Stream.concat(Mark.NAMES.stream(), Stream.of("any", "U+XXXX")).toList());
            }
            kinds.add(mark);
        }
        return kinds;
    }

    private long count(Row row, String column) {
        String text = cell(row, column);
        long count = wholeNumber(text);
        if (count < 0 && !text.isEmpty() && !text.equals("-")) {
            throw new RuleSyntaxException(column + " is " + quote(text) + ", not a count",
                    "Write a whole number, or leave it empty");
        }
        return count;
    }

    /**
     * Reads a whole number as a spreadsheet may have formatted it ({@code 1,412}, {@code 7.00}, {@code 1.4E+03}); else
     * -1.
     */
    private static long wholeNumber(String text) {
        boolean plain = !text.isEmpty() && text.length() < 19;
        for (int i = 0; plain && i < text.length(); i++) {
            plain = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        if (plain) {
            return Long.parseLong(text);
        }
        if (text.length() > 3 && text.matches("\\d([.,]\\d{1,15})?[Ee]\\+?0?\\d")) {
            return Math.round(Double.parseDouble(text.replace(',', '.')));
        }
        if (text.isEmpty() || !text.matches("(\\d{1,15}|\\d{1,3}([,.'’\\h]\\d{3}){1,4})([.,]00?)?")) {
            return Rule.UNCOUNTED;
        }
        return Long.parseLong(text.replaceFirst("[.,]00?$", "").replaceAll("\\D", ""));
    }

    private Layer newLayer(String name) {
        return new Layer(name, file, new LinkedHashMap<>(), new ArrayList<>());
    }

    private void endLayer() {
        if (!layer.isEmpty()) {
            layers.add(layer);
        }
    }

    /** A class, since linking a first lambda would slow every start. */
    static final class IsHeader implements Predicate<Row> {
        @Override
        public boolean test(Row row) {
            return row.column("mark") >= 0 && row.column("action") >= 0 && row.column("when") >= 0;
        }
    }
}
