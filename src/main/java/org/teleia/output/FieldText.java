package org.teleia.output;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.teleia.apply.Piece;
import org.teleia.apply.SentenceReader;
import org.teleia.apply.SpanFinder;
import org.teleia.io.BadInputException;
import org.teleia.markup.Syntax;

/** Splits the text of one record. Offsets are into that text; bytes are those of UTF-8. */
public final class FieldText {
    static final String LESS_MARKUP = "Split it in parts, or as plain text with --markup none";

    private static final List<String> ADDED =
            List.of("sentence_number", "sentence_start", "sentence_end", "sentence_headings");

    private final SpanFinder finder;
    private final Layout layout;
    private final Destination destination;
    private final Piece piece = new Piece();

    public FieldText(SpanFinder finder, Layout layout, Destination destination) {
        this.finder = finder;
        this.layout = layout;
        this.destination = destination;
    }

    /** Whether the units are chunks that stand under headings. */
    boolean hasHeadings() {
        return layout.chunkSize() > 0 && finder.hasMarkup();
    }

    /** The names under which a unit's number, start, end and any headings are added; the record has none of them. */
    List<String> addedNames(Collection<String> taken) {
        List<String> names = new ArrayList<>();
        for (String usual : ADDED.subList(0, hasHeadings() ? 4 : 3)) {
            String name = usual;
            while (taken.contains(name)) {
                name = "_" + name;
            }
            names.add(name);
        }
        return names;
    }

    List<Unit> split(String text, String file, long line) throws IOException {
        SentenceReader reader = new SentenceReader(finder, new StringReader(text), 1 << 14, problem -> {
            throw new BadInputException(file, line, String.valueOf(problem.getMessage()), LESS_MARKUP);
        });
        Locator locator = new Locator(layout, null, finder.markup() == Syntax.HTML);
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
