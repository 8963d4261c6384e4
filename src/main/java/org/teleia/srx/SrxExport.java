package org.teleia.srx;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.teleia.io.Limits;
import org.teleia.rules.Action;
import org.teleia.rules.LanguageCodes;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;

/**
 * Writes a stack as SRX 2.0. The last CSV rule that matches decides, and the first SRX rule, so the order is turned
 * round. Rules in a row that have the same action become one SRX rule: Segment searches the whole text once for each
 * break rule, and compiles all earlier exceptions again for each.
 */
public final class SrxExport {
    static final String NAMESPACE = "http://www.lisa.org/srx20";

    private record Entry(List<String> comments, boolean breaks, String before, String after) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<Rule> leftOut = new ArrayList<>();
    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;

    private SrxExport() throws XMLStreamException {
        xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    }

    /**
     * The text of the file. What it cannot express is named in a warning.
     *
     * @param given the code to map; without one, that which the CSV rules name
     */
    public static String format(LayeredRules stack, @Nullable String given, Consumer<String> warnings) {
        String language = given != null || stack.layers().stream().anyMatch(SrxLayer.class::isInstance) ? given
                : stack.rules().facts(RuleSet.Fact.LANGUAGE).stream().findFirst().orElse(null);
        try {
            SrxExport export = new SrxExport();
            export.addLayers(stack.layers(), warnings);
            boolean stops = stack.rules().marks().hasAllStops();
            if (stops || !export.leftOut.isEmpty()) {
                warnings.accept(ExportableRules.warning(export.leftOut, stops));
            }
            String file = export.write(code(language), stack.rules());
            if (file.length() > Limits.RULE_FILE) {
                warnings.accept("warning: the export has more than " + Limits.RULE_FILE
                        + " characters, so Teleia cannot read it back, and other tools will be slow.");
            }
            return file;
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String code(@Nullable String language) {
        String code = language == null ? "" : LanguageCodes.languageOf(language);
        return code.isEmpty() ? Shipped.ANY_LANGUAGE : code;
    }

    private void addLayers(List<FileLayer> layers, Consumer<String> warnings) {
        if (layers.stream().noneMatch(SrxLayer.class::isInstance)) {
            entries.add(new Entry(List.of("A wrapped line that starts with a number is no list item."), false,
                    LinePatterns.BEFORE_WRAPPED_NUMBER, ""));
            entries.add(new Entry(List.of("A blank line or a list item ends a sentence."), true,
                    LinePatterns.BEFORE_BREAK, LinePatterns.AFTER));
        }
        for (int i = layers.size() - 1; i >= 0; i--) {
            if (layers.get(i) instanceof CsvLayer csv) {
                addCsv(ExportableRules.part(csv.rules(), leftOut), i == 0);
            } else if (layers.get(i) instanceof SrxLayer srx) {
                srx.rules.forEach(rule -> entries.add(new Entry(List.of(), rule.breaks(),
                        withFlags(rule.before(), srx), withFlags(rule.after(), srx))));
                if (layers.size() > 1) {
                    warnings.accept("warning: the layering of " + srx.file() + " cannot be expressed in full. Its rules"
                            + " are copied, but in one SRX file an exception stops a break only on its own side of a"
                            + " space.");
                }
            }
        }
        // OmegaT and LanguageTool go on to their own rules. Exceptions alone are meant to stand before others.
        if (entries.stream().anyMatch(Entry::breaks)) {
            entries.add(new Entry(List.of("Nothing else ends a sentence, whatever rules follow this set."), false,
                    CharClasses.ANY, ""));
        }
    }

    /** The export is read with Unicode classes, so a pattern that was read without must say so itself. */
    private static String withFlags(String pattern, SrxLayer layer) {
        return pattern.isEmpty() || (layer.flags & Pattern.UNICODE_CHARACTER_CLASS) != 0 ? pattern : "(?-U)" + pattern;
    }

    private void addCsv(RuleSet set, boolean lowest) {
        if (set.marks().next(0) < 0) {
            return;
        }
        CandidatePatterns candidates = new CandidatePatterns(set.marks());
        RulePatterns patterns = new RulePatterns(candidates);
        List<Rule> rules = set.rules();
        String group = "quote" + Integer.toHexString(rules.toString().hashCode()) + "n" + entries.size();
        List<String> sides = candidates.wrongSidesOfQuotes(group);
        entries.add(new Entry(List.of("No sentence ends before a quote that closes a pair,"), false, sides.get(0), ""));
        entries.add(new Entry(List.of("or after one that opens."), false, sides.get(1), ""));
        int end = rules.size();
        while (end > 0) {
            Action action = rules.get(end - 1).action();
            int start = end - 1;
            while (start > 0 && rules.get(start - 1).action() == action) {
                start--;
            }
            List<Rule> row = rules.subList(start, end);
            entries.add(new Entry(row.stream().map(Rule::toString).toList(), action == Action.INSERT,
                    (action == Action.INSERT ? candidates.candidate() : candidates.endOfCandidate())
                            + patterns.anyMatches(row), ""));
            end = start;
        }
        if (lowest) {
            entries.add(new Entry(List.of("Any other mark ends a sentence."), true, candidates.candidate(), ""));
        }
    }

    private String write(String code, RuleSet rules) throws XMLStreamException {
        String name = "Teleia " + code;
        xml.writeStartDocument("UTF-8", "1.0");
        start(0, "srx", "version", "2.0");
        xml.writeDefaultNamespace(NAMESPACE);
        comment(1, "Written by teleia export. Above each pattern stand the rules that it was made from.");
        for (RuleSet.Fact fact : rules.facts()) {
            if (fact.kind().equals(RuleSet.Fact.SOURCE)) {
                comment(1, "Source: " + fact.text());
            }
        }
        for (Rule rule : leftOut) {
            comment(1, "Left out: " + rule);
        }
        start(1, "header", "segmentsubflows", "yes", "cascade", "no");
        xml.writeEndElement();
        start(1, "body");
        start(2, "languagerules");
        start(3, "languagerule", "languagerulename", name);
        for (Entry entry : entries) {
            writeRule(entry);
        }
        end(3);
        end(2);
        start(2, "maprules");
        start(3, "languagemap", "languagepattern", languagePattern(code), "languagerulename", name);
        xml.writeEndElement();
        end(2);
        end(1);
        end(0);
        xml.close();
        return text + "\n";
    }

    private void writeRule(Entry entry) throws XMLStreamException {
        for (String comment : entry.comments) {
            comment(4, comment);
        }
        start(4, "rule", "break", entry.breaks ? "yes" : "no");
        for (boolean before : new boolean[] {true, false}) {
            start(5, before ? "beforebreak" : "afterbreak");
            // An XML parser would read a bare carriage return as a line feed.
            xml.writeCharacters((before ? entry.before : entry.after).replace("\r", "\\r"));
            xml.writeEndElement();
        }
        end(4);
    }

    /** The code in any case, with any region or LanguageTool suffix. */
    private static String languagePattern(String code) {
        if (code.equals(Shipped.ANY_LANGUAGE)) {
            return ".*";
        }
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < code.length(); i++) {
            String letter = code.substring(i, i + 1);
            pattern.append(Regex.oneOf(letter.toUpperCase(Locale.ROOT), letter));
        }
        return pattern + "([-_].*)?";
    }

    private void start(int depth, String element, String... attributes) throws XMLStreamException {
        indent(depth);
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], attributes[i + 1]);
        }
    }

    private void end(int depth) throws XMLStreamException {
        indent(depth);
        xml.writeEndElement();
    }

    /** A comment has no escapes, so what would end or spoil it is spaced out or replaced. */
    private void comment(int depth, String comment) throws XMLStreamException {
        indent(depth);
        xml.writeComment(" " + comment.replaceAll("-(?=-)", "- ").replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
                + " ");
    }

    private void indent(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
