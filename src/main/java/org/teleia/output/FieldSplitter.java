package org.teleia.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.teleia.io.BadInputException;
import org.teleia.markup.MarkupLimitException;
import org.teleia.split.CutWarning;
import org.teleia.split.Splitter;

/** Splits the text of one record. Offsets are into that text; bytes are those of UTF-8. */
public final class FieldSplitter {
    private static final List<String> ADDED =
            List.of("sentence_number", "sentence_start", "sentence_end", "sentence_headings");

    private final Splitter splitter;
    private final OutputOptions options;
    private final Destination destination;

    public FieldSplitter(Splitter splitter, OutputOptions options, Destination destination) {
        this.splitter = splitter;
        this.options = options;
        this.destination = destination;
    }

    /** Whether the sentences are chunks that stand under headings. */
    boolean hasHeadings() {
        return options.chunkSize() > 0 && splitter.options().hasMarkup();
    }

    /**
     * The names under which a sentence's number, start, end and any headings are added; the record has none of them.
     */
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

    List<OutputSentence> split(String text, String file, long line) throws IOException {
        Locator locator = new Locator(options, null, splitter);
        List<OutputSentence> sentences = new ArrayList<>();
        try {
            splitter.start(new CutWarning(splitter.options(), destination.notes(), file + ", line " + line))
                    .push(text, true, batch -> sentences.addAll(locator.locate(batch)));
        } catch (MarkupLimitException e) {
            throw new BadInputException(file, line, e.problem(), MarkupLimitException.REMEDY);
        }
        sentences.addAll(locator.finish());
        return sentences;
    }
}
