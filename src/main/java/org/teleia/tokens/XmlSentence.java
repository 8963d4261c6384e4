package org.teleia.tokens;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A sentence of the paper's XML; or, with no words, what stands between sentences.
 *
 * @param tail all after its last word
 */
record XmlSentence(String place, List<Element> words, List<RewriteToken> tokens, String tail) implements TokenSentence {
    private static final Pattern ATTRIBUTE = Pattern.compile("([^\\s=<]+)\\s*=\\s*(\"[^\"]*\"|'[^']*')");
    private static final String STEP = "  ";

    /**
     * A word's element as it was written.
     *
     * @param lead all between the word before and this one
     * @param indent the whitespace before its first reading, if it has one
     * @param others what it holds besides readings
     */
    record Element(String lead, String source, String opening, @Nullable String indent, String others) {
        /** The line break and indentation before it, if it has a line of its own. */
        String margin() {
            String space = lead.substring(lead.stripTrailing().length());
            int lineBreak = space.lastIndexOf('\n');
            return lineBreak < 0 ? space : space.substring(space.startsWith("\r", lineBreak - 1) ? lineBreak - 1
                    : lineBreak);
        }
    }

    @Override
    public void write(List<RewriteToken> result, StringBuilder out) {
        int[] heirs = heirs(result);
        for (int i = 0, old = 0; i < result.size(); i++) {
            RewriteToken token = result.get(i);
            int from = old;
            while (old < heirs.length && heirs[old] == i) {
                old++;
            }
            List<Element> inherited = words.subList(from, old);
            Element model = words.get(inherited.isEmpty() ? token.first : from);
            out.append(inherited.isEmpty() ? model.margin() : model.lead);
            if (inherited.size() == 1 && token.saysTheSameAs(tokens.get(from))) {
                out.append(model.source);
            } else {
                writeWord(token, model, inherited, out);
            }
            // Whatever stood between words that are now one follows that one.
            inherited.stream().skip(1).forEach(word -> out.append(word.lead.stripTrailing()));
        }
        out.append(tail);
    }

    private static void writeWord(RewriteToken token, Element model, List<Element> inherited, StringBuilder out) {
        String margin = model.margin().contains("\n") ? model.margin() : "";
        String indent = model.indent != null ? model.indent : margin.isEmpty() ? "" : margin + STEP;
        String step = indent.startsWith(margin) && indent.contains("\n") ? indent.substring(margin.length()) : "";
        out.append("<word");
        for (Matcher each = ATTRIBUTE.matcher(model.opening); each.find(); ) {
            if (each.group(1).equals("name")) {
                out.append(" name=").append(quoted(token.surface));
            } else if (!inherited.isEmpty()) {
                out.append(' ').append(each.group());
            }
        }
        int empty = out.append('>').length();
        for (Reading reading : token.readings) {
            out.append(indent).append(reading.source() != null ? reading.source() : element(reading, indent, step));
        }
        inherited.forEach(word -> out.append(word.others));
        if (out.length() == empty) {
            out.insert(empty - 1, '/');
        } else {
            out.append(margin).append("</word>");
        }
    }

    private static String element(Reading reading, String indent, String step) {
        Map<String, String> pairs = reading.attributes();
        StringBuilder text = new StringBuilder("<class root=")
                .append(quoted(Objects.requireNonNullElse(pairs.remove(Reading.LEMMA), ""))).append('>');
        pairs.forEach((name, value) -> text.append(indent).append(step).append("<id atrib=").append(quoted(name))
                .append(" value=").append(quoted(value)).append("/>"));
        return text.append(indent).append("</class>").toString();
    }

    /** A parser would turn a bare tab or line break into a space. */
    private static String quoted(String value) {
        return '"' + value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;")
                .replace("\t", "&#9;").replace("\n", "&#10;").replace("\r", "&#13;") + '"';
    }
}
