package org.teleia.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.teleia.Explanation;
import org.teleia.Learner;
import org.teleia.Lesson;
import org.teleia.Question;
import org.teleia.Segmenter;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.evaluate.GoldText;
import org.teleia.evaluate.Score;
import org.teleia.io.TextTable;

/**
 * Prints the F1 that lessons reach when a marked corpus answers. Each starts from the shared rules, with no
 * word list. The lesson's settings were chosen on every second language, so only the others are scored.
 */
public final class TeachingCurve {
    private static final int PARTS = 4;
    private static final List<Integer> STEPS = List.of(0, 25, 50, 100);

    private enum Way {
        CHOSEN, ONE_IN_TWENTY_WRONG, RANDOM
    }

    private final Path work;
    private final Map<String, List<Double>> scores = new LinkedHashMap<>();
    private final List<Integer> answersUntilStop = new ArrayList<>();

    private TeachingCurve(Path work) {
        this.work = work;
    }

    public static void main(String[] args) throws IOException {
        List<Path> folders;
        try (Stream<Path> all = Files.list(Texts.folder(""))) {
            // Thai has no marks to ask about.
            folders = all.filter(Files::isDirectory).filter(folder -> !folder.endsWith("th")).sorted().toList();
        }
        TeachingCurve curve = new TeachingCurve(Files.createTempDirectory("teaching"));
        for (int i = 1; i < folders.size(); i += 2) {
            curve.measure(folders.get(i), i);
        }
        Files.delete(curve.work);
        TextTable table = new TextTable("rules", "mean F1", "lowest", "languages");
        curve.scores.forEach((name, each) -> table.row(name, each.stream().mapToDouble(f1 -> f1).average().orElse(0),
                Collections.min(each), each.size()));
        System.out.println(table);
        System.out.println("Answers until told to stop: " + curve.answersUntilStop.stream().sorted().toList());
    }

    private void measure(Path folder, long seed) throws IOException {
        MemoryCorpus corpus = MemoryCorpus.read(Corpus.of(List.of(folder)));
        MarkSet marks = GoldText.marksOf(corpus);
        MemoryCorpus marked = corpus.withoutFold(PARTS - 1, PARTS);
        GoldText raw = new GoldText(marked, marks);
        GoldText test = new GoldText(corpus.fold(PARTS - 1, PARTS), marks);
        score("und", Segmenter.forLanguage("und"), test);
        score("whole corpus", Learner.forLanguage("").learnFromSentences(marked.entries().stream()
                .map(MemoryCorpus.Entry::text).toList()), test);
        Path text = Files.writeString(work.resolve("raw.txt"), raw.text());
        Path answers = work.resolve("answers.jsonl");
        for (Way way : Way.values()) {
            try (Lesson lesson = Learner.forLanguage("").raw(text).teach(answers)) {
                teach(lesson, way, raw, test, new Random(seed));
            }
            Files.delete(answers);
        }
        Files.delete(text);
    }

    private void teach(Lesson lesson, Way way, GoldText raw, GoldText test, Random random) throws IOException {
        int[] truth = raw.boundaries();
        List<Explanation> candidates = new ArrayList<>(way == Way.RANDOM ? lesson.segmenter().explain(raw.text())
                : List.of());
        Collections.shuffle(candidates, random);
        Iterator<Explanation> lots = candidates.iterator();
        boolean awaitsStop = way == Way.CHOSEN;
        for (int asked = 0; asked <= Collections.max(STEPS); asked++) {
            if (awaitsStop && (lesson.doubtfulPlaces() == 0 || asked == Collections.max(STEPS))) {
                awaitsStop = false;
                score(way + " until told to stop", lesson.segmenter(), test);
                answersUntilStop.add(asked);
            }
            if (STEPS.contains(asked)) {
                score(way + " " + asked, lesson.segmenter(), test);
            }
            Optional<Question> question = way == Way.RANDOM ? draw(lots, lesson) : lesson.question();
            if (question.isPresent()) {
                boolean slips = way == Way.ONE_IN_TWENTY_WRONG && asked % 20 == 9;
                lesson.answer(question.get(), (Arrays.binarySearch(truth, question.get().position()) >= 0) != slips);
            }
        }
    }

    private static Optional<Question> draw(Iterator<Explanation> lots, Lesson lesson) {
        Optional<Question> drawn = Optional.empty();
        while (drawn.isEmpty() && lots.hasNext()) {
            int position = lots.next().position();
            drawn = lesson.places(0, position - 1, position).stream().findFirst();
        }
        return drawn;
    }

    private void score(String name, Segmenter rules, GoldText test) {
        scores.computeIfAbsent(name, key -> new ArrayList<>()).add(new Score().add(test, rules.boundaries(test.text()))
                .f1());
    }
}
