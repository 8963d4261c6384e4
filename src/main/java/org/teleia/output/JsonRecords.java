package org.teleia.output;

import static org.teleia.io.BadInputException.quote;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.teleia.io.LineBatch;
import org.teleia.io.LineBatchReader;
import org.teleia.io.LineReader;
import org.teleia.io.TextFiles;
import org.teleia.io.TextInput;
import org.teleia.io.Utf8;
import org.teleia.records.FieldPath;
import org.teleia.records.JsonRecord;
import org.teleia.text.IntList;

/**
 * Splits one field of JSON Lines. A job is a batch of lines, which its worker checks, parses and splits. The rest of a
 * record is copied as bytes, not written anew, so numbers and escapes stay as they were.
 */
public final class JsonRecords implements Jobs {
    private final String field;
    private final FieldSplitter fields;
    private final TextFiles files;
    private final AtomicLong records = new AtomicLong();
    private final AtomicLong lacking = new AtomicLong();
    private @Nullable Source source;
    private @Nullable JsonRecord firstLacking;

    /** One file. */
    private static final class Source {
        final String name;
        final LineBatchReader reader;
        long lines;

        Source(TextInput input) {
            name = input.name();
            reader = new LineBatchReader(input, Limits.RECORD);
        }
    }

    public JsonRecords(String field, FieldSplitter fields, TextFiles files) {
        this.field = field;
        this.fields = fields;
        this.files = files;
    }

    @Override
    public @Nullable Job next(Worker worker) throws IOException {
        while (source == null || !source.reader.read(worker.lines, worker.readSize)) {
            TextInput input = files.next();
            if (input == null) {
                return null;
            }
            source = new Source(input);
        }
        Source from = source;
        return () -> split(from, worker);
    }

    private void split(Source from, Worker worker) throws IOException {
        LineBatch batch = worker.lines;
        IntList lines = batch.lines();
        long before = worker.inOrder(() -> {
            from.lines += lines.size() / 2;
            return from.lines - lines.size() / 2;
        });
        boolean lacked = false;
        for (int i = 0; i < lines.size(); i += 2) {
            JsonRecord record = new JsonRecord(batch.bytes(), lines.get(i), lines.get(i + 1), from.name,
                    before + i / 2 + 1);
            try {
                check(record, batch);
                if (!record.isBlank() && !split(record, worker) && !lacked) {
                    lacked = true;
                    worker.whenWritten(() -> keepIfFirst(record));
                }
            } catch (BadInputException e) {
                fields.fault(e, worker);
            }
        }
    }

    private static void check(JsonRecord record, LineBatch batch) throws BadInputException {
        if ((record.start() == 0 && batch.startsTooLong()) || (record.end() - record.start() > Limits.RECORD
                && Utf8.charCount(record.bytes(), record.start(), record.end()) > Limits.RECORD)) {
            throw LineReader.tooLong(record.file(), record.line(), Limits.RECORD);
        }
        int invalid = Utf8.firstInvalid(record.bytes(), record.start(), record.end());
        if (invalid >= 0) {
            throw TextInput.invalidByte(record.file() + ", line " + record.line(), record.bytes()[invalid],
                    batch.offset() + invalid, StandardCharsets.UTF_8);
        }
    }

    /** Returns whether the record has the field. */
    private boolean split(JsonRecord record, Worker worker) throws IOException {
        List<String> keys = new ArrayList<>();
        FieldPath.Value value = record.find(field, keys);
        String text = value == null ? "" : value.text();
        if (text == null) {
            throw new BadInputException(record.file(), record.line(), "the field " + quote(field) + " holds no string",
                    "Give --field the name of a text field; one inside an object is named as in a.b");
        }
        List<OutputSentence> sentences = value == null ? List.of()
                : fields.split(text, label(record), record.file(), record.line(), worker);
        records.incrementAndGet();
        lacking.addAndGet(value == null ? 1 : 0);
        OutputBuffer out = worker.out;
        if (fields.perRecord()) {
            copy(record, record.start(), record.closingBrace(), out);
            out.add((keys.isEmpty() ? "\"" : ",\"") + FieldSplitter.unused(FieldSplitter.SENTENCES, keys) + "\":");
            JsonLines.array(sentences, out);
            endLine(record, record.closingBrace(), out);
        } else if (value == null || sentences.isEmpty()) {
            endLine(record, record.start(), out);
        } else {
            printEach(record, value, sentences, JsonLines.keysBeside(keys), worker);
        }
        return value != null;
    }

    private static void printEach(JsonRecord record, FieldPath.Value value, List<OutputSentence> sentences,
            List<byte[]> added, Worker worker) throws IOException {
        OutputBuffer out = worker.out;
        int start = record.start();
        List<byte[]> extras = added.subList(3, added.size());
        for (int i = 0; i < sentences.size(); i++) {
            OutputSentence sentence = sentences.get(i);
            copy(record, start, start + value.start(), out);
            out.addJson(sentence.text());
            copy(record, start + value.end(), start + value.outerEnd(), out);
            out.add(added.get(0));
            out.addNumber(i + 1L);
            out.add(added.get(1));
            out.addNumber(sentence.start());
            out.add(added.get(2));
            out.addNumber(sentence.end());
            JsonLines.extras(sentence, extras, out);
            endLine(record, start + value.outerEnd(), out);
            worker.writeIfLarge();
        }
    }

    private static void copy(JsonRecord record, int from, int to, OutputBuffer out) {
        out.write(record.bytes(), from, to - from);
    }

    private static void endLine(JsonRecord record, int from, OutputBuffer out) {
        copy(record, from, record.end(), out);
        out.write('\n');
    }

    /** What the record says of its language. A value that is no string stands as its JSON, and so is unknown. */
    private @Nullable String label(JsonRecord record) throws IOException {
        String name = fields.languageField();
        FieldPath.Value value = name == null ? null : record.find(name, null);
        return value == null ? null : value.text() != null ? value.text() : new String(record.bytes(),
                record.start() + value.start(), value.end() - value.start(), StandardCharsets.UTF_8);
    }

    private void keepIfFirst(JsonRecord record) {
        if (firstLacking == null) {
            firstLacking = new JsonRecord(Arrays.copyOfRange(record.bytes(), record.start(), record.end()), 0,
                    record.end() - record.start(), record.file(), record.line());
        }
    }

    @Override
    public void finish() throws IOException {
        JsonRecord first = firstLacking;
        if (first != null && lacking.get() == records.get()) {
            List<String> names = FieldPath.withText(first.text());
            throw new BadInputException(first.file(), first.line(), "no record has the field " + quote(field),
                    names == null || names.isEmpty() ? "Give --field the name of a string that is in no array"
                            : "Give --field one of: " + TextFiles.some(names));
        }
        if (first != null) {
            fields.notes().accept(first.file() + ", line " + first.line() + ": the record has no field " + quote(field)
                    + ". Such records " + (fields.perRecord() ? "get no sentences: " : "are copied as they are: ")
                    + lacking + " of " + records + ".");
        }
        fields.finish();
    }
}
