package org.teleia.tokens;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teleia.tokens.ConllSentence.Written;

/** Writes a sentence of CoNLL-U that rules have changed: new IDs, ranges over split tokens, and what was untouched. */
final class ConllWriter {
    private final ConllSentence sentence;
    private final List<Slot> result;
    private final StringBuilder out;
    private final String ending;
    private final Links links;

    ConllWriter(ConllSentence sentence, List<Slot> result, StringBuilder out) {
        this.sentence = sentence;
        this.result = result;
        this.out = out;
        this.ending = sentence.rows().get(0).line.ending().isEmpty() ? "\n" : sentence.rows().get(0).line.ending();
        this.links = new Links(sentence, result);
    }

    void write() {
        for (ConllRow row : sentence.rows()) {
            if (row.kind == ConllRow.Kind.OTHER && !row.line.text().isBlank()) {
                out.append(row.line.text()).append(ending);
            }
        }
        writeEmptyNodes(0);
        List<Written> written = sentence.written();
        int token = 0;
        for (int from = 0, to = 0; from < result.size(); from = to) {
            // A group is the least run of words and written tokens that stand for each other.
            int firstToken = token;
            for (int reached = result.get(from).last; to < result.size() && (to == from
                    || result.get(to).first <= reached); to++) {
                while (written.get(token).last() < result.get(to).last) {
                    token++;
                }
                reached = written.get(token).last();
            }
            writeGroup(written.subList(firstToken, ++token), from, to);
        }
        ConllRow last = sentence.rows().get(sentence.rows().size() - 1);
        out.append(last.line.text().isBlank() ? last.line.text() : "").append(ending);
    }

    private void writeGroup(List<Written> tokens, int from, int to) {
        ConllRow closing = tokens.get(tokens.size() - 1).row();
        if (to - from > 1) {
            String[] cells = tokens.size() == 1 && closing.kind == ConllRow.Kind.RANGE ? closing.cells()
                    : closing.blank();
            cells[ConllRow.ID] = (from + 1) + "-" + to;
            cells[ConllRow.FORM] = text(tokens);
            cells[ConllRow.MISC] = misc(rangesOf(tokens), closing);
            writeRow(cells);
        }
        for (int i = from; i < to; i++) {
            List<ConllRow> inherited = new ArrayList<>(links.inherited(i));
            if (to - from == 1) {
                inherited.addAll(rangesOf(tokens));
            }
            String[] cells = word(i);
            cells[ConllRow.MISC] = misc(inherited, to - from == 1 ? closing : null);
            writeRow(cells);
            writeEmptyNodes(i + 1);
        }
    }

    private String[] word(int index) {
        Slot slot = result.get(index);
        ConllRow model = links.model(index);
        String[] cells = model == null ? sentence.words().get(slot.first).blank() : model.cells();
        cells[ConllRow.ID] = Integer.toString(index + 1);
        cells[ConllRow.FORM] = slot.surface;
        if (model == null || !slot.readings.equals(sentence.slots().get(model.id - 1).readings)) {
            ConllRow.fill(cells, slot.readings);
        }
        links.attach(index, cells);
        return cells;
    }

    private void writeEmptyNodes(int afterId) {
        for (ConllRow node : links.emptyNodesAfter(afterId)) {
            String[] cells = node.cells();
            cells[ConllRow.ID] = links.renamed(cells[ConllRow.ID]);
            cells[ConllRow.DEPS] = links.enhanced(cells[ConllRow.ID], List.of(node));
            writeRow(cells);
        }
    }

    private void writeRow(String[] cells) {
        for (int i = 0; i < cells.length; i++) {
            out.append(cells[i]).append(i + 1 < cells.length ? "\t" : ending);
        }
    }

    private static List<ConllRow> rangesOf(List<Written> tokens) {
        return tokens.size() == 1 && tokens.get(0).row().kind == ConllRow.Kind.WORD ? List.of()
                : tokens.stream().map(Written::row).filter(row -> row.kind == ConllRow.Kind.RANGE).toList();
    }

    private static String text(List<Written> tokens) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            text.append(i > 0 && tokens.get(i - 1).row().hasSpaceAfter() ? " " : "").append(tokens.get(i).form());
        }
        return text.toString();
    }

    /** The remarks of all the rows; but those on the space after come from the row that ends a written token. */
    private static String misc(List<ConllRow> rows, @Nullable ConllRow closing) {
        if (closing != null && rows.size() == 1 && rows.contains(closing)) {
            return closing.get(ConllRow.MISC);
        }
        Set<String> entries = new LinkedHashSet<>();
        rows.forEach(row -> entries.addAll(ConllRow.entries(row.get(ConllRow.MISC))));
        entries.removeIf(ConllWriter::isOfSpace);
        if (closing != null) {
            ConllRow.entries(closing.get(ConllRow.MISC)).stream().filter(ConllWriter::isOfSpace).forEach(entries::add);
        }
        return ConllRow.cell(entries);
    }

    private static boolean isOfSpace(String entry) {
        return entry.startsWith("SpaceAfter=") || entry.startsWith("SpacesAfter=");
    }
}
