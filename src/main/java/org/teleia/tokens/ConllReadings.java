package org.teleia.tokens;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.teleia.corpus.ConllRow;

/** Turns the columns of CoNLL-U into a word's reading, and back. */
final class ConllReadings {
    static final String TAG = "UPOS";
    private static final List<String> OWN_COLUMNS = List.of(Reading.LEMMA, TAG, "XPOS");

    private ConllReadings() {}

    /** The columns that make a row's reading. */
    static String key(ConllRow row) {
        return row.get(ConllRow.LEMMA) + '\t' + row.get(ConllRow.UPOS) + '\t' + row.get(ConllRow.XPOS) + '\t'
                + row.get(ConllRow.FEATS);
    }

    static List<Reading> of(ConllRow row) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int column = ConllRow.LEMMA; column < ConllRow.FEATS; column++) {
            if (!row.get(column).equals(ConllRow.NONE)) {
                attributes.put(OWN_COLUMNS.get(column - ConllRow.LEMMA), row.get(column));
            }
        }
        for (String feature : ConllRow.entries(row.get(ConllRow.FEATS))) {
            int sign = feature.indexOf('=');
            attributes.putIfAbsent(sign < 0 ? feature : feature.substring(0, sign),
                    sign < 0 ? "" : feature.substring(sign + 1));
        }
        return attributes.isEmpty() ? List.of() : List.of(new Reading(attributes));
    }

    /** Puts a token's first reading into its columns. */
    static void fill(String[] cells, List<Reading> readings) {
        Map<String, String> attributes = readings.isEmpty() ? new HashMap<>() : readings.get(0).attributes();
        for (int column = ConllRow.LEMMA; column < ConllRow.FEATS; column++) {
            cells[column] = Objects.requireNonNullElse(attributes.remove(OWN_COLUMNS.get(column - ConllRow.LEMMA)),
                    ConllRow.NONE);
        }
        List<String> features = new ArrayList<>(attributes.keySet());
        features.sort(String.CASE_INSENSITIVE_ORDER);
        features.replaceAll(name -> "".equals(attributes.get(name)) ? name : name + "=" + attributes.get(name));
        cells[ConllRow.FEATS] = ConllRow.cell(features);
    }
}
