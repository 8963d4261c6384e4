package org.teleia.output;

import java.util.List;

/** Says which of the columns, or keys, that only some runs need follow the usual ones. */
record ExtraColumns(boolean headings, boolean language) {
    List<String> names() {
        return of("headings", "language");
    }

    /** Those of the values whose columns it has. */
    List<String> of(String headingsValue, String languageValue) {
        return List.of(headingsValue, languageValue).subList(headings ? 0 : 1, language ? 2 : 1);
    }
}
