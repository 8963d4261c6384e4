package org.teleia.tokens;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.teleia.corpus.Joining;
import org.teleia.split.Splitter;
import org.teleia.text.IntList;

/** A treebank as a user would give it: its sentences one after another, with a blank line between paragraphs. */
final class RunningText {
    final List<Treebank.Example> examples;
    private final String text;
    private final int[] starts;

    RunningText(Treebank treebank) {
        examples = treebank.sentences();
        starts = new int[examples.size()];
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < starts.length; i++) {
            all.append(i == 0 ? "" : examples.get(i).opensParagraph() ? "\n\n"
                    : Joining.gapAfter(examples.get(i - 1).text()));
            starts[i] = all.length();
            all.append(examples.get(i).text());
        }
        text = all.toString();
    }

    /** Where one of the treebank's sentences starts. */
    int start(int example) {
        return starts[example];
    }

    /** The number of the treebank's sentence at a position. */
    int exampleAt(int position) {
        int found = Arrays.binarySearch(starts, position);
        return found < 0 ? -found - 2 : found;
    }

    /** Gives each sentence that a splitter finds, right or wrong, and where it starts. */
    void forEachSentence(Splitter splitter, ObjIntConsumer<String> visitor) {
        IntList spans = splitter.forProse().spans(text);
        for (int i = 0; i < spans.size(); i += 2) {
            visitor.accept(text.substring(spans.get(i), spans.get(i + 1)), spans.get(i));
        }
    }
}
