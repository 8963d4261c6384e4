package org.teleia.rules;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.teleia.io.BadInputException;
import org.teleia.io.CsvRows;
import org.teleia.io.CsvWriter;
import org.teleia.io.LineReader;

/** The rule file: one CSV table, in the order applied. Rows with no mark describe the file. */
public final class RuleFile {
    /** Raise it for any change that an older release would misread, and keep reading every older one. */
    public static final int VERSION = 3;

    static final List<String> COLUMNS = List.of("mark", "action", "when", "n1", "n2", "source");
    static final String FORMAT_VERSION = "format-version";
    static final String MARKS = "marks";
    static final String LAYER = "layer";
    static final String LIST = "list";

    private static final String BYTE_ORDER_MARK = "\ufeff";
    private static final int WORDS_IN_ROW = 50;

    private RuleFile() {}

    /** Reads a file that stands alone. */
    public static RuleSet parse(String file, String text) throws IOException {
        return parse(file, text, RuleSet.EMPTY);
    }

    /** Reads a file that may use the marks and lists of the rules below it; the result holds this file only. */
    public static RuleSet parse(String file, String text, RuleSet below) throws IOException {
        List<BadInputException> faults = new ArrayList<>();
        RuleSet rules = parse(file, text, below, faults);
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        return rules;
    }

    /** Leaves out each faulty row and adds its fault to the list. */
    public static RuleSet parse(String file, String text, RuleSet below, List<BadInputException> faults)
            throws IOException {
        return new RuleFileReader(file, below, faults).read(text.substring(text.startsWith(BYTE_ORDER_MARK) ? 1 : 0));
    }

    /** Whether the lines have a rule file's header. */
    public static boolean isTypical(LineReader lines) throws IOException {
        return CsvRows.atHeader(lines, new RuleFileReader.IsHeader()) != null;
    }

    public static String format(RuleSet rules) {
        StringWriter text = new StringWriter();
        CsvWriter csv = new CsvWriter(text);
        csv.row(COLUMNS);
        // An older release can read a file that uses nothing new.
        describe(csv, FORMAT_VERSION, Integer.toString(
                rules.rules().stream().mapToInt(Rule::formatVersion).reduce(rules.marks().formatVersion(), Math::max)));
        for (RuleSet.Fact fact : rules.facts()) {
            describe(csv, fact.kind(), fact.text());
        }
        describe(csv, MARKS, rules.marks().toString());
        for (Layer layer : rules.layers()) {
            if (layer.isEmpty()) {
                continue;
            }
            describe(csv, LAYER, layer.name());
            layer.lists().forEach((name, words) -> {
                for (int i = 0; i < words.size(); i += WORDS_IN_ROW) {
                    List<String> row = words.subList(i, Math.min(words.size(), i + WORDS_IN_ROW));
                    describe(csv, LIST, name + "=" + Condition.written(row));
                }
            });
            for (Rule rule : layer.rules()) {
                csv.row(rule.markNames(), rule.action().toString(), rule.when(), count(rule.n1()), count(rule.n2()),
                        rule.source());
            }
        }
        // Without the mark, Excel reads UTF-8 as a code page, and saves what it then shows.
        return (text.toString().chars().allMatch(c -> c < 0x80) ? "" : BYTE_ORDER_MARK) + text;
    }

    private static void describe(CsvWriter csv, String kind, String text) {
        csv.row("", kind, text, "", "", "");
    }

    private static String count(long count) {
        return count == Rule.UNCOUNTED ? "" : String.valueOf(count);
    }
}
