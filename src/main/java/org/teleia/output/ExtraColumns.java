package org.teleia.output;

import java.util.ArrayList;
import java.util.List;
import org.teleia.markup.Syntax;
import org.teleia.split.Splitter;

/** Says which of the columns that only some runs need follow the usual ones in a table. */
record ExtraColumns(boolean headings, boolean language, boolean times, boolean line) {
    /** Those that a text needs. */
    static ExtraColumns of(Splitter splitter, OutputOptions options) {
        return new ExtraColumns(options.chunks() != null && splitter.options().hasMarkup(),
                splitter.identifiesLanguage(), Syntax.areSubtitles(splitter.options()), options.lineNumbers());
    }

    ExtraColumns or(ExtraColumns other) {
        return new ExtraColumns(headings || other.headings, language || other.language, times || other.times, line);
    }

    List<String> names() {
        return of("headings", "language", List.of("start_time", "end_time"), "line");
    }

    /** Those of the values whose columns it has. */
    List<String> of(String headingsValue, String languageValue, List<String> timeValues, String lineValue) {
        List<String> values = new ArrayList<>(List.of(headingsValue, languageValue)
                .subList(headings ? 0 : 1, language ? 2 : 1));
        values.addAll(times ? timeValues : List.of());
        values.addAll(line ? List.of(lineValue) : List.of());
        return values;
    }
}
