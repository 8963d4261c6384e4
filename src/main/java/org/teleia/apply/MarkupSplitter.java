package org.teleia.apply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.teleia.apply.Stretch.Seam;
import org.teleia.markup.Block;
import org.teleia.markup.Outlook;
import org.teleia.markup.Prose;
import org.teleia.markup.TooMuchMarkup;
import org.teleia.text.Chars;
import org.teleia.text.Excerpt;
import org.teleia.text.IntList;
import org.teleia.text.Text;

/** Splits the prose of Markdown or HTML block by block, and gives each sentence its place in the source. */
final class MarkupSplitter {
    private static final int DEEPEST_HEADING = 6;
    /** Every chunk repeats its headings, and a whole paragraph becomes one if hyphens follow it. */
    private static final int LONGEST_HEADING = 200;

    private final SpanFinder finder;
    private final SpanFinder ofProse;
    private final Text source;
    private final Prose prose;
    private final List<Stretch> stretches = new ArrayList<>();
    private final String[] open = new String[DEEPEST_HEADING];
    private List<String> headings = List.of();
    private int reached;
    private int firstCut = -1;

    MarkupSplitter(SpanFinder finder, Text source) throws TooMuchMarkup {
        this.finder = finder;
        this.ofProse = finder.forProse();
        this.source = source;
        this.prose = finder.prose(source.slice(0, source.limit));
        Arrays.fill(open, "");
    }

    List<Stretch> split() {
        return from(0, null);
    }

    /**
     * The sentences after a position, up to which the source has been dealt with.
     *
     * @param outlook null if the text is whole; or else it says which sentences are sure
     */
    List<Stretch> from(int position, @Nullable Outlook outlook) {
        reached = position;
        int settled = outlook == null ? Integer.MAX_VALUE : prose.seenBefore(outlook.settled());
        List<Block> blocks = prose.blocks().stream().filter(block -> outlook == null || (block.from() < settled
                && !Chars.strip(prose.seen(block).substring(0, Math.min(settled, block.to()) - block.from()))
                .isEmpty())).toList();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (block.level() > 0) {
                enter(block);
            }
            Seam seam = seam(i == 0 ? null : blocks.get(i - 1), block);
            int from = block.from();
            for (int end : outlook != null && i + 1 == blocks.size() ? sureEnds(block, settled) : ends(block)) {
                int to = block.from() + end;
                if (prose.sourceEnd(to) > position) {
                    int boundary = prose.boundary(to);
                    add(boundary, shown(block, from, to, boundary), seam, i + 1);
                }
                from = to;
                seam = Seam.SENTENCE;
            }
        }
        if (outlook == null) {
            // A text with no prose at all is one unit, since none of it may be lost.
            add(source.limit, "", Seam.BLOCK, 1);
        }
        List<Stretch> all = finder.minLength() > 0 ? joined() : stretches;
        // The last of those may yet have to take in a short end.
        return cut(outlook != null && finder.minLength() > 0 ? all.subList(0, Math.max(0, all.size() - 1)) : all);
    }

    private int[] ends(Block block) {
        return block.whole() ? new int[] {block.to() - block.from()} : ofProse.boundaries(prose.seen(block));
    }

    /** What closes a sentence is known only when more prose follows. */
    private int[] sureEnds(Block block, int settled) {
        Text text = Text.of(prose.seen(block));
        text.limit = block.whole() ? 0 : text.trimEnd(0, Math.min(text.limit, settled - block.from()));
        text.complete = false;
        IntList spans = new IntList();
        new Assembler(ofProse, 0, 0).advance(text, text.limit, spans);
        return IntStream.range(0, spans.size() / 2).map(i -> spans.get(2 * i + 1)).filter(end -> end < text.limit)
                .toArray();
    }

    /** Where the first sentence that was too long was cut, or -1. */
    int firstCut() {
        return firstCut;
    }

    private void enter(Block heading) {
        Arrays.fill(open, heading.level(), open.length, "");
        open[heading.level() - 1] = Excerpt.shortened(prose.shown(heading, heading.from(), heading.to()),
                LONGEST_HEADING).replace('\n', ' ');
        headings = Arrays.stream(open).filter(text -> !text.isEmpty()).toList();
    }

    private static Seam seam(@Nullable Block previous, Block block) {
        if (previous != null && previous.level() > 0 && (block.level() == 0 || block.level() > previous.level())) {
            return block.table() > 0 ? Seam.BEFORE_TABLE : Seam.AFTER_HEADING;
        }
        if (previous == null || block.level() > 0) {
            return Seam.SECTION;
        }
        return block.table() == 0 || block.table() != previous.table() ? Seam.BLOCK
                : block.row() == previous.row() ? Seam.CELL : Seam.ROW;
    }

    /** After a flush, the start of a sentence may have been given out. The rest of code then stands as it is. */
    private String shown(Block block, int from, int to, int boundary) {
        String text = prose.shown(block, from, to);
        if (reached == 0 || !stretches.isEmpty() || text.isEmpty() || prose.sourceStart(from, to) >= reached) {
            return text;
        }
        return block.whole() ? Chars.strip(source.slice(reached, boundary)) : prose.shownIn(reached, boundary);
    }

    private void add(int boundary, String text, Seam seam, int block) {
        int start = source.skipSpace(reached, Math.max(reached, boundary));
        if (start < boundary) {
            stretches.add(new Stretch(start, source.trimEnd(start, boundary), text, seam, headings, block));
            reached = boundary;
        }
    }

    /** Each that has too little prose goes with the next, and the last with the one before. */
    private List<Stretch> joined() {
        IntList firsts = new IntList();
        int length = Integer.MAX_VALUE;
        for (int i = 0; i < stretches.size(); i++) {
            if (length >= finder.minLength()) {
                firsts.add(i);
                length = 0;
            }
            length += (length > 0 ? 1 : 0) + stretches.get(i).prose().length();
        }
        int count = firsts.size() - (length < finder.minLength() && firsts.size() > 1 ? 1 : 0);
        List<Stretch> joined = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<Stretch> run = stretches.subList(firsts.get(i), i + 1 < count ? firsts.get(i + 1) : stretches.size());
            Stretch first = run.get(0);
            joined.add(new Stretch(first.start(), run.get(run.size() - 1).end(), Stretch.proseOf(run), first.seam(),
                    first.headings(), first.block()));
        }
        return joined;
    }

    /** Cuts those that are too long in the source. Each part gets the prose that lies in it. */
    private List<Stretch> cut(List<Stretch> all) {
        List<Stretch> parts = new ArrayList<>();
        for (Stretch whole : all) {
            if (whole.end() - whole.start() <= finder.maxLength()) {
                parts.add(whole);
                continue;
            }
            IntList spans = new IntList();
            Assembler assembler = new Assembler(finder, whole.start(), whole.start());
            assembler.close(source, whole.end(), spans);
            firstCut = firstCut < 0 ? assembler.takeCut() : firstCut;
            for (int i = 0; i < spans.size(); i += 2) {
                parts.add(new Stretch(spans.get(i), spans.get(i + 1), prose.shownIn(spans.get(i), spans.get(i + 1)),
                        i == 0 ? whole.seam() : Seam.SENTENCE, whole.headings(), whole.block()));
            }
        }
        return parts;
    }
}
