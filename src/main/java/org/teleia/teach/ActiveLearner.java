package org.teleia.teach;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Answer;
import org.teleia.count.Tally;
import org.teleia.rules.RuleSet;
import org.teleia.select.OwnLayers;
import org.teleia.split.Splitter;
import org.teleia.text.Plural;

/**
 * Teaching from raw text. It surveys the text once; from then on, the next question and the rules are functions of the
 * answers so far, so that taking one back or starting again needs nothing special. Not thread-safe.
 */
public final class ActiveLearner {
    /** A place at which the rules are less likely than this to be wrong, or to be right, is settled. */
    private static final double SETTLED = 0.005;
    /** One at which they are likelier than this to be either is shown as doubtful. */
    private static final double DOUBTFUL = 0.05;
    /** So is an unsettled one whose word is so frequent that this many errors are to be expected beside it. */
    private static final double DOUBTFUL_IN_ALL = 0.5;

    /** An answer as the rules see it. */
    record Answered(Answer answer, DecidedCandidate candidate, ErrorModel.Case place) {
        boolean endsSentence() {
            return answer.verdict() == Answer.Verdict.YES;
        }

        boolean findsFault() {
            return endsSentence() != candidate.boundary();
        }
    }

    private final RuleSet start;
    private final Splitter startFinder;
    private final MarkSet marks;
    private final CandidateSurvey survey;
    private final int[] askable;
    private final ErrorPrior prior;
    private final CandidateGroups groups;
    private final ErrorModel.Case[] cases;
    private final Map<Answer, Optional<Answered>> understood = new HashMap<>();
    private final BitSet closed = new BitSet();
    private final long[] wordGroups;
    private List<Answered> answered = List.of();
    private WordVotes votes = new WordVotes(answered);
    private SkippedKinds skipped = new SkippedKinds();
    private ErrorModel model;
    private double[] doubts = new double[0];

    /** The tally is that of the raw text, for its counts of words. */
    public ActiveLearner(RuleSet rules, List<RawFile> raw, Tally words) {
        marks = rules.marks().plus(MarkSet.plausible());
        CandidateSurvey first = new CandidateSurvey(raw, marks, finder(rules));
        RawMarkDiscovery discovered = new RawMarkDiscovery(first);
        start = discovered.addTo(rules);
        startFinder = finder(start);
        survey = discovered.evident.isEmpty() ? first : new CandidateSurvey(raw, marks, startFinder);
        askable = survey.askable();
        prior = new ErrorPrior(survey, words, start.marks(), discovered.likely);
        groups = new CandidateGroups(TaughtRules.starters(start));
        cases = survey.candidates.stream().map(this::caseOf).toArray(ErrorModel.Case[]::new);
        wordGroups = IntStream.range(0, cases.length)
                .mapToLong(row -> GroupTemplate.wordInContext(survey.candidates.get(row), cases[row])).toArray();
        model = new ErrorModel(groups, List.of(), new BitSet());
        hear(List.of());
    }

    /** Rules whose sentences have no limit, so that each boundary is theirs. */
    static Splitter finder(RuleSet rules) {
        return Splitter.of(rules).forProse();
    }

    /** Whether the rules end a sentence at the place of an answer. */
    public static boolean endsSentence(Splitter rules, Answer answer) {
        return Arrays.binarySearch(rules.boundaries(answer.context()), answer.before().length()) >= 0;
    }

    public boolean hasPlaces() {
        return askable.length > 0;
    }

    /** The marks that were surveyed. An answer can also be given at a space. */
    public MarkSet marks() {
        return marks;
    }

    /**
     * Takes these answers in place of those before. Of several for places that no rule can tell apart, the last holds.
     */
    public void hear(List<Answer> answers) {
        Map<DecidedCandidate, Answered> latest = new LinkedHashMap<>();
        closed.clear();
        skipped = new SkippedKinds();
        for (Answer answer : answers) {
            understood.computeIfAbsent(answer, this::understand).ifPresent(one -> {
                int[] effects = one.place.effects();
                if (answer.verdict() == Answer.Verdict.SKIP) {
                    // Who cannot judge one place with a word is spared the others.
                    closed.set(effects[GroupTemplate.ofTheWord(one.candidate.environment())]);
                    skipped.addSkip(one.candidate.environment());
                } else {
                    closed.set(effects[effects.length - 1]);
                    skipped.addAnswer();
                    latest.remove(one.candidate);
                    latest.put(one.candidate, one);
                }
            });
        }
        answered = List.copyOf(latest.values());
        votes = new WordVotes(answered);
        BitSet wrong = new BitSet();
        IntStream.range(0, answered.size()).filter(i -> answered.get(i).findsFault()).forEach(wrong::set);
        model = new ErrorModel(groups, answered.stream().map(Answered::place).toList(), wrong);
        doubts = IntStream.range(0, cases.length).mapToDouble(row -> Math.max(model.at(cases[row]),
                votes.leastDoubt(wordGroups[row]))).toArray();
    }

    /** The next place to ask about. A kind that was skipped comes back early if no other is left, but never at once. */
    public Optional<Location> question() {
        return mostUseful(SkippedKinds.PUT_OFF).or(() -> mostUseful(1));
    }

    /**
     * The place whose answer should settle most doubt. An answer moves each of its groups by that group's variance, and
     * so moves each place of that group, the more the less sure it is.
     */
    private Optional<Location> mostUseful(int answersSinceSkip) {
        double[] stakes = new double[model.effects()];
        double[] sways = new double[cases.length];
        for (int row : askable) {
            sways[row] = doubts[row] * (1 - doubts[row]) / model.scale(cases[row]);
            for (int effect : cases[row].effects()) {
                stakes[effect] += survey.counts.get(row) * sways[row] * sways[row];
            }
        }
        int best = -1;
        double most = 0;
        for (int row : askable) {
            double worth = 0;
            for (int effect : cases[row].effects()) {
                worth += stakes[effect] * model.variance(effect) * model.variance(effect);
            }
            worth *= sways[row] / model.scale(cases[row]);
            if (worth > most && isOpen(row) && skipped.hasWaited(survey.environment(row), answersSinceSkip)) {
                most = worth;
                best = row;
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(survey.firsts.get(best));
    }

    /** How many places of the raw text are still in doubt. */
    public long doubtfulPlaces() {
        int[] open = Arrays.stream(askable).filter(this::isOpen).toArray();
        LongDoubleHashMap byWord = new LongDoubleHashMap();
        Arrays.stream(open).forEach(row -> byWord.addToValue(wordGroups[row], survey.counts.get(row) * risk(row)));
        return Arrays.stream(open).filter(row -> risk(row) >= DOUBTFUL
                || byWord.get(wordGroups[row]) >= DOUBTFUL_IN_ALL).mapToLong(survey.counts::get).sum();
    }

    /** The starting rules, and after them what the answers teach. */
    public RuleSet rules() {
        return OwnLayers.noted(new TaughtRules(start, marks, answered).select(survey, cases, doubts))
                .with(List.of(new RuleSet.Fact(RuleSet.Fact.NOTE, "Taught with " + Plural.of(answered.size(), "answer")
                + ". In the rules that come from them, n1 and n2 count answers.")));
    }

    /** How likely the better decision at a place is to be wrong. */
    private double risk(int row) {
        return Math.min(doubts[row], 1 - doubts[row]);
    }

    private boolean isOpen(int row) {
        return risk(row) >= SETTLED && !votes.settle(wordGroups[row], doubts[row])
                && Arrays.stream(cases[row].effects()).noneMatch(closed::get);
    }

    private Optional<Answered> understand(Answer answer) {
        return DecidedCandidate.of(answer, marks, startFinder)
                .or(() -> DecidedCandidate.of(answer, marks.with(Mark.SPACE, true), startFinder))
                .map(candidate -> new Answered(answer, candidate, caseOf(candidate)));
    }

    private ErrorModel.Case caseOf(DecidedCandidate candidate) {
        return ErrorModel.Case.of(candidate, groups, prior.at(candidate));
    }
}
