package org.teleia.output;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.teleia.apply.SectionPacker;
import org.teleia.apply.Stretch;
import org.teleia.text.IntList;

/** Makes the sentences or chunks of one text with markup, as its source or as its prose alone. */
final class MarkupUnits {
    private final Layout layout;
    private final List<Stretch> stretches;
    /** One for each stretch. */
    private final List<Unit> sentences = new ArrayList<>();

    /** The located units are those of all the stretches. */
    MarkupUnits(Layout layout, boolean html, List<Stretch> all, List<Unit> located) {
        this.layout = layout;
        this.stretches = layout.proseOnly() ? Stretch.withProse(all) : all;
        for (int i = 0; i < all.size(); i++) {
            Unit unit = located.get(i);
            if (!layout.proseOnly() || !all.get(i).prose().isEmpty()) {
                Stretch stretch = stretches.get(sentences.size());
                sentences.add(new Unit(layout.proseOnly() ? stretch.separator() : unit.gap(),
                        layout.proseOnly() ? stretch.prose() : unit.text(), unit.start(), unit.end(),
                        html ? stretch.block() : unit.paragraph(), null));
            }
        }
    }

    List<Unit> units() {
        if (layout.chunkSize() == 0) {
            return sentences;
        }
        SectionPacker packer = new SectionPacker(stretches, layout.chunkSize(), layout.overlap(),
                layout.proseOnly() ? proseSize() : (first, last) -> sentences.get(last).end() - sentences.get(first)
                        .start());
        IntList ranges = packer.pack();
        List<Unit> chunks = new ArrayList<>();
        for (int i = 0; i < ranges.size(); i += 2) {
            Unit chunk = Locator.join(sentences.subList(ranges.get(i), ranges.get(i + 1)));
            chunks.add(new Unit("", chunk.text(), chunk.start(), chunk.end(), chunk.paragraph(),
                    packer.headings(ranges.get(i + 1))));
        }
        return chunks;
    }

    private SectionPacker.Size proseSize() {
        long[] ends = new long[sentences.size() + 1];
        for (int i = 0; i < sentences.size(); i++) {
            String text = sentences.get(i).gap() + sentences.get(i).text();
            ends[i + 1] = ends[i] + switch (layout.offsets()) {
                case CODE_POINTS -> text.codePointCount(0, text.length());
                case UTF_16 -> text.length();
                case BYTES -> text.getBytes(StandardCharsets.UTF_8).length;
            };
        }
        return (first, last) -> ends[last + 1] - ends[first] - sentences.get(first).gap().length();
    }
}
