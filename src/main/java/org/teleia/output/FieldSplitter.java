package org.teleia.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.markup.MarkupLimitException;
import org.teleia.split.Splitter;
import org.teleia.split.Warnings;

/** Splits the text of each record. Offsets are into that text; bytes are those of UTF-8. Thread-safe. */
public final class FieldSplitter {
    static final String PREFIX = "sentence_";
    /** The name under which all of a record's sentences are added to it. */
    static final String SENTENCES = "sentences";

    private static final List<String> NUMBERS = List.of("number", "start", "end");

    private final Splitter splitter;
    private final @Nullable LanguageField languages;
    private final OutputOptions options;
    private final FaultyRecords faults;
    private final Consumer<String> notes;
    private final ExtraColumns columns;

    /** With a field for languages, the splitter is for the records whose language that does not give. */
    public FieldSplitter(Splitter splitter, @Nullable LanguageField languages, OutputOptions options,
            FaultyRecords faults, Consumer<String> notes) {
        this.splitter = splitter;
        this.languages = languages;
        this.options = options.of(splitter);
        this.faults = faults;
        this.notes = notes;
        this.columns = ExtraColumns.of(splitter, options);
    }

    boolean perRecord() {
        return options.perRecord();
    }

    Consumer<String> notes() {
        return notes;
    }

    /** Throws the fault of a record, unless such records are skipped. */
    void fault(BadInputException fault, Worker worker) throws BadInputException {
        faults.add(fault, worker, notes);
    }

    ExtraColumns columns() {
        return columns;
    }

    /** The name of the field or column that holds each record's language, if one does. */
    @Nullable String languageField() {
        return languages == null ? null : languages.name();
    }

    /** The names under which a sentence's number, start, end and these extras are added to a record. */
    static List<String> addedNames(List<String> extras, Collection<String> taken) {
        List<String> names = new ArrayList<>(NUMBERS);
        names.addAll(extras);
        for (int i = 0; i < names.size(); i++) {
            names.set(i, unused(PREFIX.concat(names.get(i)), taken));
        }
        return names;
    }

    static String unused(String usual, Collection<String> taken) {
        String name = usual;
        while (taken.contains(name)) {
            name = "_" + name;
        }
        return name;
    }

    /** The label is what the record has in the {@link #languageField}. */
    List<OutputSentence> split(String text, @Nullable String label, String file, long line, Worker worker)
            throws IOException {
        String code = languages == null ? null : languages.fallbacks().add(label, 1);
        Splitter own = options.limited(languages == null || code == null ? splitter : languages.splitters().apply(code),
                () -> StandardCharsets.UTF_8);
        Locator locator = new Locator(options, null, own, columns.language() ? code : null);
        List<OutputSentence> sentences = new ArrayList<>();
        try {
            own.start(new Warnings(own.options(), worker::note, () -> file + ", line " + line))
                    .push(text, true, batch -> sentences.addAll(locator.locate(batch)));
        } catch (MarkupLimitException e) {
            throw new BadInputException(file, line, e.problem(), MarkupLimitException.REMEDY);
        }
        sentences.addAll(locator.finish());
        return sentences;
    }

    /** Gives the notes that are due after the last record. */
    void finish() {
        if (languages != null) {
            languages.fallbacks().note().ifPresent(notes);
        }
        faults.report(notes);
    }
}
