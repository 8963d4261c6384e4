package org.teleia.apply;

import java.util.List;
import java.util.function.LongConsumer;
import org.teleia.markup.Outlook;
import org.teleia.markup.References;
import org.teleia.markup.Syntax;
import org.teleia.markup.TooMuchMarkup;
import org.teleia.text.Chars;
import org.teleia.text.Text;

/**
 * Pushed text with markup. It keeps the source from the start of the open block, parses that again as it grows, and
 * gives out the sentences that lie in its {@link Outlook settled} part. HTML waits for the end.
 */
final class MarkupIntake implements Intake {
    /** A longer block is parsed again only when it has grown by a share, so that the time stays linear. */
    private static final int ALWAYS_PARSED = 4000;
    private static final int GROWTH = 32;

    private final SpanFinder finder;
    private final LongConsumer cuts;
    private final StringBuilder tail = new StringBuilder();
    private final References references = new References();
    /** Where the tail starts in the whole text. */
    private long offset;
    /** How much of the tail has been given out, and how much was there when it was last parsed. */
    private int given;
    private int parsed;

    MarkupIntake(SpanFinder finder) {
        this.finder = finder;
        this.cuts = finder.cutLogger();
    }

    @Override
    public void add(String piece, Listener listener) {
        tail.append(piece);
        try {
            Syntax.checkSize(tail.length());
            if (finder.markup() == Syntax.MARKDOWN
                    && (tail.length() - parsed) * GROWTH > tail.length() - ALWAYS_PARSED) {
                parsed = tail.length();
                advance(listener);
            }
        } catch (TooMuchMarkup e) {
            throw SpanFinder.refusal(e);
        }
    }

    @Override
    public void flush(Listener listener) {
        try {
            String lead = lead(List.of());
            MarkupSplitter splitter = new MarkupSplitter(finder, Text.of(lead + tail));
            give(moved(splitter.from(lead.length() + given, null), lead), splitter, lead, listener);
            given = tail.length();
        } catch (TooMuchMarkup e) {
            throw SpanFinder.refusal(e);
        }
    }

    private void advance(Listener listener) throws TooMuchMarkup {
        String lead = lead(List.of());
        Outlook outlook = Outlook.of(lead + tail);
        if (outlook.settled() <= lead.length() + given) {
            return;
        }
        MarkupSplitter splitter = new MarkupSplitter(finder, Text.of(outlook.source()));
        List<Stretch> sure = moved(splitter.from(lead.length() + given, outlook), lead);
        if (sure.isEmpty()) {
            return;
        }
        for (List<String> labels : references.possibilities(tail.toString(), outlook.definitions())) {
            sure = agreed(sure, lead(labels));
        }
        give(sure, splitter, lead, listener);
        int next = lead.length() + given;
        while (next < outlook.source().length() && Chars.isSpace(outlook.source().charAt(next))) {
            next++;
        }
        int restart = outlook.restartUpTo(next);
        if (restart > lead.length()) {
            references.define(outlook.definitionsBefore(restart));
            int dropped = restart - lead.length();
            tail.delete(0, dropped);
            offset += dropped;
            given = Math.max(0, given - dropped);
            parsed = tail.length();
        }
    }

    /** What stands in for the text that was dropped, if these labels were defined too. */
    private String lead(List<String> supposed) {
        return offset == 0 && supposed.isEmpty() ? "" : references.lead(tail.toString(), supposed);
    }

    /** The first of the sentences that are also sure after another lead. */
    private List<Stretch> agreed(List<Stretch> sure, String lead) throws TooMuchMarkup {
        // Front matter is such only at the very start, so there the lead goes after it.
        int at = offset == 0 ? Outlook.bodyStart(tail.toString()) : 0;
        Outlook outlook = Outlook.of(tail.substring(0, at) + (at > 0 ? "\n" : "") + lead + tail.substring(at));
        int shift = lead.length() + (at > 0 ? 1 : 0);
        List<Stretch> other = new MarkupSplitter(finder, Text.of(outlook.source()))
                .from(shift + Math.max(at, given), outlook);
        int count = (int) sure.stream().filter(each -> each.end() <= at).count();
        for (int i = 0; count < sure.size() && i < other.size() && other.get(i).end() - shift == sure.get(count)
                .end(); i++) {
            count++;
        }
        // A group of short sentences, or one that was cut, is given out whole.
        return count < sure.size() && finder.maxLength() < tail.length() ? List.of() : sure.subList(0, count);
    }

    private static List<Stretch> moved(List<Stretch> stretches, String lead) {
        return stretches.stream().map(each -> each.at(each.start() - lead.length(), each.end() - lead.length()))
                .toList();
    }

    private void give(List<Stretch> stretches, MarkupSplitter splitter, String lead, Listener listener) {
        if (splitter.firstCut() >= 0) {
            cuts.accept(offset + splitter.firstCut() - lead.length());
        }
        for (Stretch each : stretches) {
            listener.accept(tail.substring(each.start(), each.end()), offset + each.start(), each.prose());
            given = each.end();
        }
    }
}
