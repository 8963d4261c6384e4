package org.teleia.cli;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.teleia.apply.Piece;
import org.teleia.apply.SentenceReader;
import org.teleia.apply.SpanFinder;

/** Splits the text of one record. Offsets are into that text; bytes are those of UTF-8. */
final class FieldSplitter {
    private static final List<String> ADDED = List.of("sentence_number", "sentence_start", "sentence_end");

    private final SpanFinder splitter;
    private final Layout layout;
    private final Console console;
    private final Piece piece = new Piece();

    FieldSplitter(SpanFinder splitter, Layout layout, Console console) {
        this.splitter = splitter;
        this.layout = layout;
        this.console = console;
    }

    /** The names under which a segment's number, start and end are added, none of which the record has already. */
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

    List<Segment> split(String text, String file, long line) throws IOException {
        SentenceReader reader = new SentenceReader(splitter, new StringReader(text), 1 << 14);
        Locator locator = new Locator(layout, 0);
        List<Segment> segments = new ArrayList<>();
        while (reader.next(piece, false)) {
            piece.resolve(offset -> console.accept("warning: " + file + ", line " + line + ": " + splitter.cutWarning()
                    + ". No text is lost; --max-length sets the limit."));
            segments.addAll(locator.locate(piece, StandardCharsets.UTF_8));
        }
        segments.addAll(locator.finish());
        return segments;
    }
}
