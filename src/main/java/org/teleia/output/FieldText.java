package org.teleia.output;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.teleia.apply.Piece;
import org.teleia.apply.SentenceReader;
import org.teleia.apply.SpanFinder;

/** Splits the text of one record. Offsets are into that text; bytes are those of UTF-8. */
public final class FieldText {
    private static final List<String> ADDED = List.of("sentence_number", "sentence_start", "sentence_end");

    private final SpanFinder finder;
    private final Layout layout;
    private final Destination destination;
    private final Piece piece = new Piece();

    public FieldText(SpanFinder finder, Layout layout, Destination destination) {
        this.finder = finder;
        this.layout = layout;
        this.destination = destination;
    }

    /** The names under which a unit's number, start and end are added, none of which the record has already. */
    static List<String> addedNames(Collection<String> taken) {
        List<String> names = new ArrayList<>();
        for (String usual : ADDED) {
            String name = usual;
            while (taken.contains(name)) {
                name = "_" + name;
            }
            names.add(name);
        }
        return names;
    }

    List<Unit> split(String text, String file, long line) throws IOException {
        SentenceReader reader = new SentenceReader(finder, new StringReader(text), 1 << 14);
        Locator locator = new Locator(layout, null);
        List<Unit> units = new ArrayList<>();
        while (reader.next(piece, false)) {
            piece.resolve(offset -> destination.notes().accept("warning: " + file + ", line " + line + ": "
                    + finder.cutWarning() + ". No text is lost; --max-length sets the limit."));
            units.addAll(locator.locate(piece));
        }
        units.addAll(locator.finish());
        return units;
    }
}
