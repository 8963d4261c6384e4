package org.teleia.markup;

import java.util.ArrayList;
import java.util.List;
import org.teleia.split.BoundaryKind;
import org.teleia.split.ChunkLimit;
import org.teleia.split.MarkedUpSentence;
import org.teleia.split.MaxLength;
import org.teleia.split.Options;
import org.teleia.split.SentenceKind;
import org.teleia.split.SplitListener;
import org.teleia.split.SplitListener.Event;
import org.teleia.text.Chars;
import org.teleia.text.IntList;
import org.teleia.text.Text;

/** Joins the sentences of a text with markup that are too short, and cuts those that are too long. */
record SentenceLengths(Options options, Prose prose, Text source, SplitListener listener) {
    /** Each that has too little prose goes with the next, and the last with the one before; but over no omission. */
    List<MarkedUpSentence> joined(List<MarkedUpSentence> sentences) {
        IntList firsts = new IntList();
        int length = Integer.MAX_VALUE;
        for (int i = 0; i < sentences.size(); i++) {
            if (length >= options.minLength() || sentences.get(i).afterOmission()) {
                firsts.add(i);
                length = 0;
            }
            length += (length > 0 ? 1 : 0) + sentences.get(i).prose().length();
        }
        boolean endsShort = length < options.minLength() && firsts.size() > 1
                && !sentences.get(firsts.get(firsts.size() - 1)).afterOmission();
        int count = firsts.size() - (endsShort ? 1 : 0);
        List<MarkedUpSentence> joined = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<MarkedUpSentence> run =
                    sentences.subList(firsts.get(i), i + 1 < count ? firsts.get(i + 1) : sentences.size());
            run.subList(0, run.size() - 1).forEach(each -> listener.accept(Event.TOO_SHORT, each.end()));
            MarkedUpSentence first = run.get(0);
            // Markup that nobody sees gives its kind to nothing else.
            MarkedUpSentence seen = run.stream().filter(each -> !each.prose().isEmpty()).findFirst().orElse(first);
            joined.add(new MarkedUpSentence(first.start(), run.get(run.size() - 1).end(), MarkedUpSentence.proseOf(run),
                    first.before(), seen.place(), first.afterOmission(), null));
        }
        return joined;
    }

    /** Cuts those that are too long: in the source, or in their prose if chunks are made of that. */
    List<MarkedUpSentence> cut(List<MarkedUpSentence> all) {
        ChunkLimit limit = options.chunkLimit();
        boolean ofProse = limit != null && limit.ofProse();
        List<MarkedUpSentence> parts = new ArrayList<>();
        for (MarkedUpSentence whole : all) {
            int length = whole.prose().length();
            if (ofProse ? MaxLength.cut(whole.prose().toCharArray(), 0, length, options, false) == length
                    : MaxLength.cut(source.chars, whole.start(), whole.end(), options, false) == whole.end()) {
                parts.add(whole);
            } else if (ofProse) {
                cutProse(whole, parts);
            } else {
                cutSource(whole, parts);
            }
        }
        return parts;
    }

    private void cutSource(MarkedUpSentence whole, List<MarkedUpSentence> parts) {
        VisibleText visible = prose.visibleIn(whole.start(), whole.end());
        int from = 0;
        for (int start = whole.start(); start < whole.end();) {
            int end = source.trimEnd(start, MaxLength.cut(source.chars, start, whole.end(), options, isCode(whole)));
            int to = from;
            while (to < visible.text.length() && visible.positions.get(to) < end) {
                to++;
            }
            parts.add(part(whole, start, end, visible.text.substring(from, to)));
            from = to;
            start = source.skipSpace(end, whole.end());
        }
    }

    private void cutProse(MarkedUpSentence whole, List<MarkedUpSentence> parts) {
        VisibleText visible = prose.visibleIn(whole.start(), whole.end());
        Text text = Text.of(visible.text.toString());
        int last = text.trimEnd(0, text.limit);
        int to = 0;
        for (int start = whole.start(); start < whole.end();) {
            int first = text.skipSpace(to, last);
            int from = isCode(whole) ? indentStart(text, to, first) : first;
            to = text.trimEnd(from, MaxLength.cut(text.chars, from, last, options, isCode(whole)));
            if (to <= first) {
                // The indent alone is too long.
                from = first;
                to = text.trimEnd(from, MaxLength.cut(text.chars, from, last, options, isCode(whole)));
            }
            int end = to == last ? whole.end() : source.trimEnd(start, Math.min(whole.end(),
                    Math.max(start + 1, visible.positions.get(text.skipSpace(to, last)))));
            parts.add(part(whole, start, end, text.slice(from, end == whole.end() ? last : to)));
            start = source.skipSpace(end, whole.end());
        }
    }

    private static int indentStart(Text text, int limit, int first) {
        int start = first;
        while (start > limit && text.chars[start - 1] != '\n') {
            start--;
        }
        return start > limit || limit == 0 ? start : first;
    }

    private MarkedUpSentence part(MarkedUpSentence whole, int start, int end, String shown) {
        if (end < whole.end()) {
            listener.accept(Event.CUT, end);
        }
        return whole.with(start, end, isCode(whole) ? Prose.keepingIndent(shown) : Chars.strip(shown),
                start == whole.start() ? whole.before() : isCode(whole) ? BoundaryKind.ROW : BoundaryKind.SENTENCE);
    }

    private static boolean isCode(MarkedUpSentence sentence) {
        return sentence.place().kind() == SentenceKind.CODE;
    }
}
