package org.teleia.markup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.identify.Identification;
import org.teleia.identify.LanguageIdentifier;
import org.teleia.split.BoundaryKind;
import org.teleia.split.MarkedUpSentence;
import org.teleia.split.MarkedUpSentence.Place;
import org.teleia.split.Options;
import org.teleia.split.SentenceKind;
import org.teleia.split.SplitListener;
import org.teleia.split.SplitListener.Event;
import org.teleia.split.Splitter;
import org.teleia.text.Chars;
import org.teleia.text.Excerpt;
import org.teleia.text.IntList;
import org.teleia.text.Text;

/** Splits the prose of Markdown or HTML block by block, and gives each sentence its place in the source. */
final class ProseSplitter {
    private static final int DEEPEST_HEADING = 6;
    /** Every chunk repeats its headings, and a whole paragraph becomes one if hyphens follow it. */
    private static final int LONGEST_HEADING = 200;

    private final Options options;
    private final Splitter splitter;
    private final SplitListener listener;
    private final Text source;
    private final Prose prose;
    private final List<MarkedUpSentence> sentences = new ArrayList<>();
    private final String[] openHeadings = new String[DEEPEST_HEADING];
    private List<String> headings = List.of();
    /** The source before this is in a sentence already. */
    private int reached;
    private boolean afterOmission;
    /** Where the blocks end whose sentences have been found. */
    private final IntList blockEnds = new IntList();
    private Splitter ofBlocks;
    private @Nullable Identification language;

    ProseSplitter(Splitter splitter, Syntax syntax, String text, SplitListener listener) throws TooMuchMarkup {
        this.options = splitter.options();
        this.splitter = splitter;
        this.ofBlocks = splitter.forProse();
        this.listener = listener;
        this.source = Text.of(text);
        this.prose = syntax.read(text, options, listener);
        Arrays.fill(openHeadings, "");
    }

    /**
     * The sentences after a position, up to which the source has been dealt with.
     *
     * @param prefix null if the text is whole; or else it says which sentences are sure
     */
    List<MarkedUpSentence> from(int position, @Nullable SettledPrefix prefix) {
        reached = position;
        int settled = prefix == null ? Integer.MAX_VALUE : prose.seenBefore(prefix.settled());
        int closed = prefix == null ? Integer.MAX_VALUE : prose.seenBefore(prefix.closed());
        List<Block> blocks = prose.blocks().stream().filter(block -> prefix == null || (block.from() < settled
                && !Chars.strip(prose.seen(block).substring(0, Math.min(settled, block.to()) - block.from()))
                .isEmpty())).toList();
        if (splitter.identifiesLanguage() && !identify(blocks, settled, prefix == null)) {
            return List.of();
        }
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (block.level() > 0) {
                enter(block);
            }
            boolean open = prefix != null && i + 1 == blocks.size()
                    && (block.to() > closed || blocks.size() == prose.blocks().size());
            addAll(block, open ? sureEnds(block, settled) : ends(block), position,
                    kindBetween(i == 0 ? null : blocks.get(i - 1), block), i + 1);
            if (!open) {
                blockEnds.add(prose.boundary(block.to()));
            }
            listener.accept(Event.BLOCK_END, reached);
        }
        if (prefix == null) {
            // A text with no prose at all is one sentence, since none of it may be lost.
            add(source.limit, "", BoundaryKind.BLOCK, new Place(1, SentenceKind.MARKUP, headings));
        }
        SentenceLengths lengths = new SentenceLengths(options, prose, source, listener);
        List<MarkedUpSentence> all = options.minLength() > 0 ? lengths.joined(sentences) : sentences;
        // The last of those may yet have to take in a short end.
        int sure = prefix != null && options.minLength() > 0 ? Math.max(0, all.size() - 1) : all.size();
        return lengths.cut(all.subList(0, sure)).stream().map(each -> each.at(prose.timeOf(each.start(), each.end())))
                .toList();
    }

    private void addAll(Block block, int[] ends, int position, BoundaryKind before, int number) {
        SentenceKind kind = block.kind();
        int from = block.from();
        for (int end : ends) {
            int to = block.from() + end;
            int boundary = prose.sourceEnd(to) > position ? prose.boundary(to) : -1;
            if (boundary >= 0 && (kind == null || (kind == SentenceKind.MARKUP && options.mainText()))) {
                reached = Math.max(reached, boundary);
                afterOmission = true;
            } else if (boundary >= 0 && kind != null) {
                String text = shown(block, from, to, boundary);
                add(boundary, text, from == block.from() ? before : BoundaryKind.SENTENCE,
                        new Place(number, !block.whole() && Formulas.isAlone(text) ? SentenceKind.FORMULA : kind,
                                headings));
            }
            from = to;
        }
    }

    /** The last end of a block up to a position of the source; or 0. */
    int blockEndUpTo(int position) {
        return Arrays.stream(blockEnds.toArray()).filter(end -> end <= position).max().orElse(0);
    }

    /** Null if the rules were given, or if too little prose is settled to tell. */
    @Nullable Identification language() {
        return language;
    }

    /** Takes the rules for the language of the prose, of which code is no part. Returns whether it could tell. */
    private boolean identify(List<Block> blocks, int settled, boolean complete) {
        LanguageIdentifier identifier = new LanguageIdentifier();
        boolean sure = false;
        for (int i = 0; i < blocks.size() && !sure; i++) {
            Block block = blocks.get(i);
            char[] seen = block.whole() ? new char[0] : (prose.seen(block) + " ").toCharArray();
            sure = identifier.read(seen, 0, Math.min(seen.length, settled - block.from()));
        }
        if (sure || complete) {
            language = identifier.result();
            ofBlocks = splitter.in(language).forProse();
        }
        return sure || complete;
    }

    private int[] ends(Block block) {
        if (block.whole()) {
            return new int[] {block.to() - block.from()};
        }
        String seen = prose.seen(block);
        return ofBlocks.start(listener.inBlock(seen, end -> prose.sourceEnd(block.from() + end),
                end -> prose.boundary(block.from() + end))).boundaries(seen, true);
    }

    /** What closes a sentence is known only when more prose follows. */
    private int[] sureEnds(Block block, int settled) {
        Text seen = Text.of(prose.seen(block));
        int length = block.whole() ? 0 : seen.trimEnd(0, Math.min(seen.limit, settled - block.from()));
        return Arrays.stream(ofBlocks.start().boundaries(seen.slice(0, length), false)).filter(end -> end < length)
                .toArray();
    }

    private void enter(Block heading) {
        Arrays.fill(openHeadings, heading.level(), openHeadings.length, "");
        openHeadings[heading.level() - 1] = Excerpt.shortened(prose.shown(heading, heading.from(), heading.to()),
                LONGEST_HEADING).replace('\n', ' ');
        headings = Arrays.stream(openHeadings).filter(text -> !text.isEmpty()).toList();
    }

    private static BoundaryKind kindBetween(@Nullable Block previous, Block block) {
        if (previous != null && previous.level() > 0 && (block.level() == 0 || block.level() > previous.level())) {
            return block.table() > 0 ? BoundaryKind.BEFORE_TABLE : BoundaryKind.AFTER_HEADING;
        }
        if (previous == null || block.level() > 0) {
            return BoundaryKind.SECTION;
        }
        return block.table() == 0 || block.table() != previous.table() ? BoundaryKind.BLOCK
                : block.row() == previous.row() ? BoundaryKind.CELL : BoundaryKind.ROW;
    }

    /** After a flush, the start of a sentence may have been given out. The rest of code then stands as it is. */
    private String shown(Block block, int from, int to, int boundary) {
        String text = prose.shown(block, from, to);
        if (reached == 0 || !sentences.isEmpty() || text.isEmpty() || prose.sourceStart(from, to) >= reached) {
            return text;
        }
        return block.whole() ? Chars.strip(source.slice(reached, boundary))
                : Chars.strip(prose.visibleIn(reached, boundary).text.toString());
    }

    private void add(int boundary, String text, BoundaryKind before, Place place) {
        int start = source.skipSpace(reached, Math.max(reached, boundary));
        if (start < boundary) {
            sentences.add(new MarkedUpSentence(start, source.trimEnd(start, boundary), text, before, place,
                    afterOmission, null));
            reached = boundary;
            afterOmission = false;
        }
    }
}
