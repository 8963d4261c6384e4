package org.teleia.markup;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.identify.Identification;
import org.teleia.io.Limits;
import org.teleia.split.Batch;
import org.teleia.split.MarkedUpSentence;
import org.teleia.split.SentenceFinder;
import org.teleia.split.SplitListener;
import org.teleia.split.Splitter;
import org.teleia.text.Text;

/**
 * Finds the sentences of a text with markup, as a rule once all of it is there.
 *
 * <p>A feed does not wait. It keeps the source from the start of the open block, parses that again as it
 * grows, and gives out the sentences in its {@link SettledPrefix}. A lead of made-up markup stands in for the
 * source that has been dropped.
 */
final class MarkupFinder implements SentenceFinder {
    private static final SplitListener SILENT = (event, offset) -> { };

    private final Syntax syntax;
    private final SplitListener listener;
    private final boolean early;
    private final References references = new References();
    /** The lead of HTML. */
    private String openElements = "";
    private Splitter splitter;
    private @Nullable Identification language;
    // How much of the buffer has been given out, how much was there when it was last parsed, and how much can go.
    private int given;
    private int parsed;
    private int releasable;

    MarkupFinder(Splitter splitter, Syntax syntax, SplitListener listener, boolean early) {
        this.splitter = splitter;
        this.syntax = syntax;
        this.listener = listener;
        // Which text is the main one shows only at the end.
        this.early = early && (syntax == Syntax.MARKDOWN
                || (syntax == Syntax.HTML && !splitter.options().mainText()));
    }

    @Override
    public void advance(Batch batch) {
        Text text = batch.text();
        try {
            Syntax.checkSize(text.limit);
            if (text.complete) {
                String source = text.slice(0, text.limit);
                String lead = lead(batch, source, List.of());
                ProseSplitter whole = new ProseSplitter(splitter, syntax, lead + source, listenerAfter(lead, batch));
                batch.setMarkedUp(withoutLead(whole.from(lead.length() + given, null), lead), text.limit);
                language = splitter.identifiesLanguage() ? whole.language() : language;
                given = text.limit;
                if (early && syntax == Syntax.HTML) {
                    restartHtml(lead + source, lead);
                }
            } else if (early && ParseSchedule.isDue(text, given, parsed)
                    && (!batch.moreIsReady() || text.limit > Limits.MARKUP / 2)) {
                parsed = text.limit;
                if (syntax == Syntax.HTML) {
                    giveSettledHtml(batch, text.slice(0, text.limit));
                } else {
                    giveSettledMarkdown(batch, text.slice(0, text.limit));
                }
            }
        } catch (TooMuchMarkup e) {
            throw new MarkupLimitException(e);
        }
    }

    @Override
    public int release(Text text) {
        int dropped = releasable;
        given = Math.max(0, given - dropped);
        parsed -= dropped;
        releasable = 0;
        return dropped;
    }

    @Override
    public @Nullable Identification language() {
        return language;
    }

    private void giveSettledHtml(Batch batch, String source) throws TooMuchMarkup {
        String lead = openElements;
        HtmlPrefix prefix = HtmlPrefix.of(lead + source);
        if (prefix == null || prefix.settled() <= lead.length() + given) {
            return;
        }
        ProseSplitter settled = new ProseSplitter(splitter, syntax, prefix.source(), listenerAfter(lead, batch));
        List<MarkedUpSentence> sure = sureSentences(settled, prefix, lead);
        given = sure.isEmpty() ? given : sure.get(sure.size() - 1).end();
        batch.setMarkedUp(sure, given);
        int restart = settled.blockEndUpTo(lead.length() + given);
        if (restart > lead.length()) {
            restartHtml(prefix.source().substring(0, restart), lead);
        }
    }

    /** Lets go of this start of the text, if start tags can stand in for it. */
    private void restartHtml(String done, String lead) {
        HtmlPrefix prefix = HtmlPrefix.of(done);
        if (prefix != null && prefix.source().length() == done.length()) {
            openElements = prefix.lead();
            releasable = done.length() - lead.length();
        }
    }

    private List<MarkedUpSentence> sureSentences(ProseSplitter settled, SettledPrefix prefix, String lead) {
        List<MarkedUpSentence> sure = withoutLead(settled.from(lead.length() + given, prefix), lead);
        Identification found = settled.language();
        if (found != null) {
            // The text that showed it may be dropped.
            language = found;
            splitter = splitter.in(found);
        }
        return sure;
    }

    private void giveSettledMarkdown(Batch batch, String source) throws TooMuchMarkup {
        String lead = lead(batch, source, List.of());
        MarkdownPrefix prefix = MarkdownPrefix.of(lead + source);
        if (prefix.settled() <= lead.length() + given) {
            return;
        }
        List<MarkedUpSentence> sure = sureSentences(new ProseSplitter(splitter, syntax, prefix.source(),
                listenerAfter(lead, batch)), prefix, lead);
        if (sure.isEmpty()) {
            return;
        }
        if (prefix.possibleHead() >= 0) {
            sure = agreed(sure, source, 0, lead.length(), new ProseSplitter(splitter, syntax,
                    prefix.source().substring(0, prefix.possibleHead()), SILENT).from(lead.length() + given, null));
        }
        for (List<String> labels : references.possibilities(source, prefix.definitions())) {
            // Front matter is such only at the very start, so there the lead goes after it.
            sure = agreed(sure, source, batch.offset() == 0 ? FrontMatter.end(source) : 0, lead(batch, source, labels));
        }
        given = sure.isEmpty() ? given : sure.get(sure.size() - 1).end();
        int restart = prefix.restartUpTo(
                lead.length() + batch.text().skipSpace(given, prefix.source().length() - lead.length()));
        if (restart > lead.length()) {
            references.define(prefix.definitionsBefore(restart));
            releasable = restart - lead.length();
        }
        // The whitespace that is dropped must be in a batch too.
        batch.setMarkedUp(sure, Math.max(given, releasable));
    }

    /** What stands in for the text that was dropped, if these labels were defined too. */
    private String lead(Batch batch, String source, List<String> supposed) {
        return syntax != Syntax.MARKDOWN ? openElements
                : batch.offset() == 0 && supposed.isEmpty() ? "" : references.lead(source, supposed);
    }

    private SplitListener listenerAfter(String lead, Batch batch) {
        return lead.isEmpty() ? listener
                : (event, offset) -> listener.accept(event, batch.offset() + offset - lead.length());
    }

    /** The first of the sentences that are also sure with another lead at a position. */
    private List<MarkedUpSentence> agreed(List<MarkedUpSentence> sure, String source, int at, String lead)
            throws TooMuchMarkup {
        SettledPrefix prefix =
                MarkdownPrefix.of(source.substring(0, at) + (at > 0 ? "\n" : "") + lead + source.substring(at));
        int shift = lead.length() + (at > 0 ? 1 : 0);
        return agreed(sure, source, at, shift, new ProseSplitter(splitter, syntax, prefix.source(), SILENT)
                .from(shift + Math.max(at, given), prefix));
    }

    /** The first of the sentences that, from a position on, also end where those of another reading do. */
    private List<MarkedUpSentence> agreed(List<MarkedUpSentence> sure, String source, int at, int shift,
            List<MarkedUpSentence> other) {
        int count = (int) sure.stream().filter(each -> each.end() <= at).count();
        for (int i = 0; count < sure.size() && i < other.size()
                && other.get(i).end() - shift == sure.get(count).end(); i++) {
            count++;
        }
        // A group of short sentences, or one that was cut, is given out whole.
        return count < sure.size() && splitter.options().maxLength() < source.length() ? List.of()
                : sure.subList(0, count);
    }

    private static List<MarkedUpSentence> withoutLead(List<MarkedUpSentence> sentences, String lead) {
        return lead.isEmpty() ? sentences : sentences.stream().map(each -> each.shifted(-lead.length())).toList();
    }
}
