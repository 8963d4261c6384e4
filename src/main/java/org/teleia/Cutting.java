package org.teleia;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.teleia.apply.Packer;
import org.teleia.apply.SectionPacker;
import org.teleia.apply.SpanFinder;
import org.teleia.apply.Stretch;
import org.teleia.text.IntList;

/** Makes the sentences and chunks of a text in memory. */
final class Cutting {
    private Cutting() {}

    static List<Sentence> sentences(SpanFinder finder, String text) {
        if (finder.hasMarkup()) {
            return sentences(finder.stretches(text), text);
        }
        IntList spans = finder.spans(text);
        List<Sentence> sentences = new ArrayList<>(spans.size() / 2);
        for (int i = 0; i < spans.size(); i += 2) {
            sentences.add(new Sentence(text.substring(spans.get(i), spans.get(i + 1)), spans.get(i)));
        }
        return Collections.unmodifiableList(sentences);
    }

    private static List<Sentence> sentences(List<Stretch> stretches, String text) {
        return stretches.stream()
                .map(each -> new Sentence(text.substring(each.start(), each.end()), each.start(), each.prose()))
                .toList();
    }

    static List<Chunk> chunks(SpanFinder finder, String text, int maxSize, int overlap, ToIntFunction<String> size) {
        List<Chunk> chunks = new ArrayList<>();
        if (finder.hasMarkup()) {
            List<Stretch> stretches = finder.stretches(text);
            List<Sentence> sentences = sentences(stretches, text);
            SectionPacker packer = new SectionPacker(stretches, maxSize, overlap,
                    (first, last) -> size.applyAsInt(textOf(sentences.subList(first, last + 1), text)));
            IntList ranges = packer.pack();
            for (int i = 0; i < ranges.size(); i += 2) {
                List<Sentence> packed = sentences.subList(ranges.get(i), ranges.get(i + 1));
                chunks.add(new Chunk(textOf(packed, text), packed,
                        Stretch.proseOf(stretches.subList(ranges.get(i), ranges.get(i + 1))),
                        packer.headings(ranges.get(i + 1))));
            }
        } else {
            Packer<Sentence> packer = new Packer<>(maxSize, overlap,
                    (first, last) -> size.applyAsInt(text.substring(first.start(), last.end())),
                    packed -> chunks.add(new Chunk(textOf(packed, text), packed, null, List.of())));
            packer.addAll(sentences(finder, text));
            packer.finish();
        }
        return Collections.unmodifiableList(chunks);
    }

    private static String textOf(List<Sentence> run, String text) {
        return text.substring(run.get(0).start(), run.get(run.size() - 1).end());
    }
}
