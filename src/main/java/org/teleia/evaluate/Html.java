package org.teleia.evaluate;

import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.text.StringEscapeUtils;

/** Markup under construction. Templates are trusted, and every value that fills one is escaped. */
final class Html {
    private final StringBuilder markup = new StringBuilder();

    /** Adds a line from a template for {@link String#format}. */
    Html line(String template, Object... values) {
        Object[] safe = Arrays.stream(values)
                .map(value -> value instanceof Number ? value : StringEscapeUtils.escapeXml10(value.toString()))
                .toArray();
        markup.append(values.length == 0 ? template : String.format(Locale.ROOT, template, safe)).append('\n');
        return this;
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
