package org.teleia.markup;

import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;

/** Reads references by name and by number. HTML forgives a missing semicolon, and Markdown does not. */
final class CharacterReferences {
    private static final int LONGEST = 34;
    private static final Pattern NUMBER = Pattern.compile("#(?:[0-9]{1,7}|[xX]\\p{XDigit}{1,6})");

    private CharacterReferences() {}

    /** The end of the reference that starts at the ampersand, or -1. */
    static int end(String source, int start, int limit, boolean markdown) {
        int i = start + 1;
        while (i < Math.min(limit, start + LONGEST) && (source.charAt(i) == '#'
                || (source.charAt(i) < 0x7F && Character.isLetterOrDigit(source.charAt(i))))) {
            i++;
        }
        boolean closed = i < limit && source.charAt(i) == ';';
        if (i == start + 1 || (markdown && !(closed && isKnown(source.substring(start + 1, i))))) {
            return -1;
        }
        return closed ? i + 1 : i;
    }

    static String decode(String text) {
        return Parser.unescapeEntities(text, false);
    }

    private static boolean isKnown(String name) {
        return Entities.isNamedEntity(name) || NUMBER.matcher(name).matches();
    }
}
