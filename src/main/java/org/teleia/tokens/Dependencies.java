package org.teleia.tokens;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.ConllRow;
import org.teleia.text.IntList;

/**
 * Carries a sentence's dependencies over to its rewritten words. A joined word hangs where the highest of its parts
 * did, which can make no cycle. The first part of a split word takes its place, and the others hang from that one.
 */
final class Dependencies {
    private static final String UNSPECIFIED = "dep";

    private final List<ConllRow> words;
    private final List<RewriteToken> result;
    private final int[] heirs;
    /** For each new word, where the old words that it inherits from start; and at the end their number. */
    private final int[] starts;
    /** For each old word its distance from the root, from 1; or 0 until that is needed. */
    private final int[] depths;
    private final boolean renumbered;
    private final Map<Integer, List<ConllRow>> emptyNodes = new HashMap<>();
    private final Map<String, String> emptyNodeIds = new HashMap<>();

    Dependencies(ConllSentence sentence, List<RewriteToken> result) {
        this.words = sentence.words();
        this.result = result;
        this.heirs = sentence.heirs(result);
        this.depths = new int[words.size()];
        this.starts = new int[result.size() + 1];
        boolean moved = result.size() != heirs.length;
        for (int old = 0; old < heirs.length; old++) {
            starts[heirs[old] + 1]++;
            moved |= heirs[old] != old;
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        this.renumbered = moved;
        int after = 0;
        for (ConllRow row : sentence.rows()) {
            if (row.kind == ConllRow.Kind.EMPTY_NODE) {
                while (after < result.size() && result.get(after).first < row.id) {
                    after++;
                }
                List<ConllRow> nodes = emptyNodes.computeIfAbsent(after, key -> new ArrayList<>());
                nodes.add(row);
                emptyNodeIds.put(row.get(ConllRow.ID), after + "." + nodes.size());
            }
        }
    }

    List<ConllRow> inherited(int index) {
        return words.subList(starts[index], starts[index + 1]);
    }

    /** The old word whose place in the tree a new one takes, if any. */
    @Nullable ConllRow model(int index) {
        List<ConllRow> parts = inherited(index);
        return parts.size() == 1 ? parts.get(0)
                : parts.stream().min(Comparator.comparingInt(this::depth)).orElse(null);
    }

    List<ConllRow> emptyNodesAfter(int id) {
        return emptyNodes.isEmpty() ? List.of() : emptyNodes.getOrDefault(id, List.of());
    }

    /** Mends the head and the relations in cells that were copied from the {@link #model}. */
    void attach(int index, String[] cells) {
        if (!renumbered) {
            return;
        }
        if (inherited(index).isEmpty()) {
            ConllRow whole = words.get(result.get(index).first);
            String head = renamed(whole.get(ConllRow.ID));
            cells[ConllRow.HEAD] = whole.head() < 0 ? ConllRow.NONE : head;
            cells[ConllRow.DEPREL] = whole.head() < 0 ? ConllRow.NONE : UNSPECIFIED;
            cells[ConllRow.DEPS] = whole.get(ConllRow.DEPS).equals(ConllRow.NONE) ? ConllRow.NONE
                    : head + ":" + UNSPECIFIED;
        } else {
            cells[ConllRow.HEAD] = renamed(cells[ConllRow.HEAD]);
            cells[ConllRow.DEPS] = enhanced(cells[ConllRow.ID], inherited(index));
        }
    }

    /** The new ID for an old one; anything else as it is. */
    String renamed(String id) {
        int number = ConllRow.number(id);
        return (number > 0 && number <= heirs.length) ? Integer.toString(heirs[number - 1] + 1)
                : emptyNodeIds.getOrDefault(id, id);
    }

    /** The enhanced dependencies of the rows, less those among themselves. The renaming keeps their order. */
    String enhanced(String ownId, List<ConllRow> rows) {
        Set<String> edges = new LinkedHashSet<>();
        for (ConllRow row : rows) {
            for (String edge : ConllRow.entries(row.get(ConllRow.DEPS))) {
                String head = renamed(headOf(edge));
                if (!head.equals(ownId)) {
                    edges.add(head + edge.substring(headOf(edge).length()));
                }
            }
        }
        return ConllRow.cell(edges.size() < 2 ? edges : edges.stream()
                .sorted(Comparator.comparingLong(Dependencies::order)
                        .thenComparing(Comparator.naturalOrder())).toList());
    }

    private static String headOf(String edge) {
        return edge.substring(0, Math.max(0, edge.indexOf(':')));
    }

    private static long order(String edge) {
        String[] numbers = headOf(edge).split("[.]", 2);
        return ((long) ConllRow.number(numbers[0]) << Integer.SIZE)
                + (numbers.length > 1 ? ConllRow.number(numbers[1]) : 0);
    }

    private int depth(ConllRow word) {
        IntList path = new IntList();
        int index = word.id - 1;
        for (; index >= 0 && depths[index] == 0; index = words.get(index).head() - 1) {
            // This also ends the walk if the input has a cycle.
            depths[index] = 1;
            path.add(index);
        }
        int depth = index < 0 ? 0 : depths[index];
        for (int i = path.size() - 1; i >= 0; i--) {
            depths[path.get(i)] = ++depth;
        }
        return depths[word.id - 1];
    }
}
