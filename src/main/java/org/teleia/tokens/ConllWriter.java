package org.teleia.tokens;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.teleia.corpus.ConllRow;

/** Writes a sentence of CoNLL-U that rules have changed: new IDs, ranges over split tokens, and what was untouched. */
final class ConllWriter {
    private final ConllSentence sentence;
    private final List<WordGroup> groups;
    /** The joins that CoNLL-U cannot hold, each under the first of its parts, which are written in its place. */
    private final IdentityHashMap<RewriteToken, RewriteToken> undone = new IdentityHashMap<>();
    private final StringBuilder out;
    private final String ending;
    private final Dependencies dependencies;

    ConllWriter(ConllSentence sentence, List<RewriteToken> result, StringBuilder out) {
        this.sentence = sentence;
        this.out = out;
        this.ending = sentence.rows().get(0).line.ending().isEmpty() ? "\n" : sentence.rows().get(0).line.ending();
        List<WordGroup> asJoined = WordGroup.of(sentence, result);
        List<RewriteToken> words = new ArrayList<>(result.size());
        for (WordGroup group : asJoined) {
            boolean unwritable = group.isUnwritable();
            for (RewriteToken word : group.words()) {
                List<RewriteToken> parts = unwritable ? word.unjoined() : List.of(word);
                if (parts.size() > 1) {
                    undone.put(parts.get(0), word);
                }
                words.addAll(parts);
            }
        }
        this.groups = undone.isEmpty() ? asJoined : WordGroup.of(sentence, words);
        this.dependencies = new Dependencies(sentence, words);
    }

    void write() {
        for (ConllRow row : sentence.rows()) {
            if (!row.isToken() && row.kind != ConllRow.Kind.BLANK) {
                out.append(row.line.text()).append(ending);
            }
        }
        writeEmptyNodes(0);
        groups.forEach(this::writeGroup);
        ConllRow last = sentence.rows().get(sentence.rows().size() - 1);
        out.append(last.line.text().isBlank() ? last.line.text() : "").append(ending);
    }

    private void writeGroup(WordGroup group) {
        int size = group.words().size();
        boolean range = group.isRange();
        if (range) {
            writeRange(group);
        }
        List<Boolean> spaces = range || size == 1 ? List.of() : group.spacesAfter();
        Iterator<String> whitespace = (group.tokens().size() == 1 ? List.<String>of() : group.whitespace()).iterator();
        for (int i = 0; i < size; i++) {
            RewriteToken token = group.words().get(i);
            boolean closes = !range && i == size - 1;
            List<ConllRow> inherited = new ArrayList<>(dependencies.inherited(group.from() + i));
            if (closes) {
                inherited.addAll(group.ranges());
            }
            String[] cells = word(token, group.from() + i);
            cells[ConllRow.MISC] = misc(inherited, group, !range && i == 0, closes);
            if (size == 1 && token.surface.equals(RewriteToken.joined(token.parts))) {
                // Its parts may be those of a contraction, which the text does not spell.
                cells[ConllRow.FORM] = group.text();
                cells[ConllRow.LEMMA] = cells[ConllRow.LEMMA].equals(token.surface) ? cells[ConllRow.FORM]
                        : cells[ConllRow.LEMMA];
            }
            if (!range) {
                noteWhitespaceInside(size == 1 ? group.text() : token.surface, whitespace, cells);
            }
            if (!closes && !spaces.isEmpty() && (!spaces.get(i) || whitespace.hasNext())) {
                Spacing.afterEscaped(spaces.get(i) ? whitespace.next() : "")
                        .forEach(remark -> addRemark(cells, remark));
            }
            noteUndoneJoin(token, cells);
            writeRow(cells);
            writeEmptyNodes(group.from() + i + 1);
        }
    }

    private void writeRange(WordGroup group) {
        ConllRow closing = group.closing();
        String[] cells = group.tokens().size() == 1 && closing.kind == ConllRow.Kind.RANGE ? closing.cells()
                : closing.blank();
        cells[ConllRow.ID] = (group.from() + 1) + "-" + (group.from() + group.words().size());
        cells[ConllRow.FORM] = group.text();
        cells[ConllRow.MISC] = misc(group.ranges(), group, true, true);
        writeRow(cells);
    }

    /** A form has single spaces, so any other whitespace between joined tokens is recorded beside it. */
    private static void noteWhitespaceInside(String text, Iterator<String> whitespace, String[] cells) {
        if (whitespace.hasNext()) {
            String[] parts = text.split(" ", -1);
            StringBuilder exact = new StringBuilder(Spacing.escaped(parts[0]));
            for (int i = 1; i < parts.length && whitespace.hasNext(); i++) {
                exact.append(whitespace.next()).append(Spacing.escaped(parts[i]));
            }
            if (!Spacing.escaped(text).contentEquals(exact)) {
                addRemark(cells, Spacing.INSIDE + exact);
            }
        }
    }

    private void noteUndoneJoin(RewriteToken firstPart, String[] cells) {
        RewriteToken whole = undone.get(firstPart);
        if (whole != null) {
            addRemark(cells, "MWE=" + whole.surface.replace(' ', '_').replace("|", "\\p"));
            String tag = whole.leading(ConllReadings.TAG);
            if (tag != null) {
                addRemark(cells, "MWEPOS=" + tag);
            }
        }
    }

    /** It takes the place of one with the same name. */
    private static void addRemark(String[] cells, String remark) {
        List<String> entries = new ArrayList<>(ConllRow.entries(cells[ConllRow.MISC]));
        entries.removeIf(entry -> entry.startsWith(remark.substring(0, remark.indexOf('=') + 1)));
        entries.add(remark);
        cells[ConllRow.MISC] = ConllRow.cell(entries);
    }

    private String[] word(RewriteToken token, int index) {
        ConllRow model = dependencies.model(index);
        String[] cells = model == null ? sentence.words().get(token.first).blank() : model.cells();
        cells[ConllRow.ID] = Integer.toString(index + 1);
        cells[ConllRow.FORM] = token.surface;
        if (model == null || !token.readings.equals(sentence.tokens().get(model.id - 1).readings)) {
            ConllReadings.fill(cells, token.readings);
        }
        dependencies.attach(index, cells);
        return cells;
    }

    private void writeEmptyNodes(int afterId) {
        for (ConllRow node : dependencies.emptyNodesAfter(afterId)) {
            String[] cells = node.cells();
            cells[ConllRow.ID] = dependencies.renamed(cells[ConllRow.ID]);
            cells[ConllRow.DEPS] = dependencies.enhanced(cells[ConllRow.ID], List.of(node));
            writeRow(cells);
        }
    }

    private void writeRow(String[] cells) {
        for (int i = 0; i < cells.length; i++) {
            out.append(cells[i]).append(i + 1 < cells.length ? "\t" : ending);
        }
    }

    /** The remarks of all the rows; but those on whitespace go to the rows that open and close the group. */
    private static String misc(List<ConllRow> rows, WordGroup group, boolean opens, boolean closes) {
        if (opens && closes && group.opens() && group.closes() && group.tokens().size() == 1 && rows.size() == 1
                && rows.contains(group.closing())) {
            return group.closing().get(ConllRow.MISC);
        }
        Set<String> entries = new LinkedHashSet<>();
        rows.forEach(row -> entries.addAll(remarks(row)));
        entries.removeIf(entry -> Spacing.isOfSpaceAfter(entry) || entry.startsWith(Spacing.BEFORE));
        if (closes) {
            entries.addAll(!group.closes() ? Spacing.after("")
                    : remarks(group.closing()).stream().filter(Spacing::isOfSpaceAfter).toList());
        }
        if (opens && group.opens()) {
            remarks(group.tokens().get(0).row()).stream().filter(entry -> entry.startsWith(Spacing.BEFORE))
                    .forEach(entries::add);
        }
        return ConllRow.cell(entries);
    }

    private static List<String> remarks(ConllRow row) {
        return ConllRow.entries(row.get(ConllRow.MISC));
    }
}
