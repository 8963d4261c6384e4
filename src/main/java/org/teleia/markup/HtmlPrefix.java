package org.teleia.markup;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * The settled part of HTML or SSML.
 *
 * @param lead the start tags of the elements that are open at its end, which can stand in for all of it
 */
record HtmlPrefix(String source, int settled, String lead) implements SettledPrefix {
    private static final String PROBE = "end of the text so far";
    /** A tag or an entity that has only begun. */
    private static final Pattern UNFINISHED = Pattern.compile("(?:<[^<>]*+|&[#\\w]*+)\\z");
    /** What is in these is read as a whole, or in another way once their end tag comes. */
    private static final Set<String> WHOLE = Stream.of(HtmlElements.CODE, HtmlElements.CODE_BLOCKS, HtmlElements.UNSEEN,
            Set.of("sup")).flatMap(Set::stream).collect(Collectors.toSet());

    /** Null while the text ends inside code, a script, a comment or the like. */
    static @Nullable HtmlPrefix of(String text) {
        Matcher unfinished = UNFINISHED.matcher(text);
        String source = unfinished.find() ? text.substring(0, unfinished.start()) : text;
        String masked = new CharacterData().mask(source, 0);
        // The parser puts a comment into the element that is open, and takes it for text in a tag or a script.
        Comment probe = masked.contains("<![CDATA[") ? null : HtmlReader.parse(masked + "<!--" + PROBE + "-->")
                .nodeStream(Comment.class).filter(comment -> comment.getData().equals(PROBE)
                        && comment.sourceRange().startPos() == masked.length()).findFirst().orElse(null);
        if (probe == null) {
            return null;
        }
        StringBuilder lead = new StringBuilder();
        for (Element open = probe.parentElement(); open != null && open.parent() != null; open = open.parent()) {
            if (WHOLE.contains(open.normalName())) {
                return null;
            }
            lead.insert(0, "<" + open.normalName() + ">");
        }
        return new HtmlPrefix(source, beforeFormula(source), lead.toString());
    }

    /** A formula may open in the last run of text, and close in what is to come. */
    private static int beforeFormula(String source) {
        int i = source.lastIndexOf('>') + 1;
        while (i < source.length() && !((source.charAt(i) == '$' || source.charAt(i) == '\\')
                && Formulas.mayYetClose(source, i))) {
            i++;
        }
        return i;
    }

    /** Tags that close after a block belong to its last sentence, so only more prose shows where that ends. */
    @Override
    public int closed() {
        return 0;
    }
}
