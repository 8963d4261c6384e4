import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.teleia.Chunk;
import org.teleia.Comparison;
import org.teleia.Evaluation;
import org.teleia.Explanation;
import org.teleia.Learner;
import org.teleia.Lesson;
import org.teleia.MarkedCorpus;
import org.teleia.Markup;
import org.teleia.Question;
import org.teleia.ReadOptions;
import org.teleia.Rebuild;
import org.teleia.Rewriter;
import org.teleia.RuleLoader;
import org.teleia.Segmenter;
import org.teleia.Sentence;
import org.teleia.SentenceFeed;
import org.teleia.SentenceWriter;
import org.teleia.Token;
import org.teleia.TokenLearner;
import org.teleia.TokenScore;

/** Written against the release. It calls what that added, and prints only what no better rule could change. */
public final class Program {
    private static final String PLAIN = "Ask Dr. Lee. She is in.";
    private static final ReadOptions QUIET = ReadOptions.defaults().withWarnings(warning -> { });

    private Program() {}

    public static void main(String[] args) throws IOException {
        Segmenter segmenter = new RuleLoader(QUIET).rules(Path.of("one-pass.csv")).load();
        choose(segmenter);
        split(segmenter);
        score(segmenter);
        learn();
        teach();
        rewrite();
    }

    private static void choose(Segmenter segmenter) throws IOException {
        print(Segmenter.forLanguage("en").domains().containsAll(List.of("legal", "science")));
        print(Segmenter.forLanguage("en").withDomain("legal").withUnmarked(false).split("It rains. We stay."));
        print(new RuleLoader(QUIET).language("en").domain("science").abbreviations(Path.of("words.txt")).load()
                .split("Ask Brgm. Vale. She knows."));
        for (RuleLoader.Report report : new RuleLoader(QUIET).withoutShippedRules().rules(Path.of("tbl.csv")).check()) {
            print(List.of(report.file(), report.rules(), report.problems()));
        }
        print(List.of(RuleLoader.formatVersion() >= 2, RuleLoader.isRuleFile(Path.of("patch.csv"))));
        print(List.of(segmenter.ruleCount(), segmenter.about("source")));
        Files.writeString(Path.of("saved.csv"), segmenter.toCsv());
        Files.writeString(Path.of("saved.srx"), segmenter.toSrx(warning -> { }));
        print(Segmenter.load(Path.of("saved.csv")).split(PLAIN));
        print(Segmenter.loadSrx(Path.of("saved.srx"), "en").split(PLAIN));
    }

    private static void split(Segmenter segmenter) throws IOException {
        String page = Files.readString(Path.of("page.md"));
        Segmenter markdown = segmenter.withMarkup(Markup.ofFile("page.md"));
        print(markdown.split(page).stream().map(Sentence::prose).toList());
        for (Chunk chunk : markdown.chunks(page, 60, 0)) {
            print(List.of(chunk.start(), chunk.end(), chunk.headings(), chunk.prose()));
        }
        print(segmenter.withMinSentenceLength(15).split(PLAIN));
        SentenceFeed feed = segmenter.feed();
        print(List.of(feed.accept("It rains. We stay at the mill today and"), feed.flush(), feed.finish()));
        for (Explanation explanation : segmenter.explain(PLAIN)) {
            print(List.of(explanation.position(), explanation.isBoundary(), explanation.rules(),
                    explanation.reversal().isPresent()));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ReadOptions piped = QUIET.withEncoding(StandardCharsets.UTF_8)
                .withStandardInput(new ByteArrayInputStream(page.getBytes(StandardCharsets.UTF_8)));
        new SentenceWriter(markdown, piped).format(SentenceWriter.Format.JSONL).offsets(SentenceWriter.Offsets.BYTES)
                .chunks(60, 10).stripMarkup().threads(2).progress(bytes -> { }).write(List.of(Path.of("-")), out);
        new SentenceWriter(segmenter, QUIET).field("page.body").write(List.of(Path.of("records.jsonl")), out);
        print(out.toString(StandardCharsets.UTF_8));
        new SentenceWriter(segmenter, QUIET).column("body").write(List.of(Path.of("records.csv")), Path.of("a.csv"));
        print(Files.readString(Path.of("a.csv")));
    }

    private static void score(Segmenter segmenter) throws IOException {
        MarkedCorpus test = MarkedCorpus.read(QUIET, Path.of("test.txt"));
        Evaluation score = test.withMarks(".?!").withAllSentences().evaluate(segmenter);
        print(List.of(score.sentences(), score.precision(), score.recall(), score.f1(), score.accuracy(),
                score.lowerBound(), score.mistakes().size(), score.byFile().keySet()));
        print(segmenter.evaluate(Path.of("test.txt")).f1());
        print(MarkedCorpus.read(QUIET.withMarker("<end>"), Path.of("marked.txt")).evaluate(segmenter).sentences());
        MarkedCorpus both = MarkedCorpus.read(QUIET, Path.of("train.txt"), Path.of("test.txt"));
        Learner learner = Learner.forLanguage("xx").reading(QUIET).noBase();
        print(List.of(both.fileCount(), both.crossValidate(learner, 2, () -> { }).sentences(),
                both.leaveFilesOut(learner, () -> { }).byFile().keySet()));
        print(Comparison.systemNames().containsAll(List.of("jdk", "tbl-paper")));
        print(Comparison.of(MarkedCorpus.read(QUIET, Path.of("train.txt")), test).systems(List.of("jdk"))
                .language("en").add("mine", segmenter).run(step -> { }).toCsv().contains("mine"));
    }

    private static void learn() throws IOException {
        print(Learner.forLanguage("xx").reading(QUIET).noWordList().wordList(Path.of("words.txt")).unmarked()
                .report(line -> { }).learn(Path.of("train.txt")).split("Ask Brgm. Vale. She knows."));
        print(Learner.forLanguage("xx").method(Learner.Method.TBL).paperFeatures().threshold(2)
                .learn(Path.of("train.txt")).split("It rained today. Nobody came."));
        Files.copy(Path.of("train.txt"), Files.createDirectories(Path.of("corpora/xx")).resolve("train.txt"));
        Rebuild.run(Path.of("corpora"), Files.createDirectory(Path.of("rebuilt")), QUIET, file -> { });
        print(Segmenter.load(Path.of("rebuilt/xx.csv")).split("It rained today. Nobody came."));
    }

    private static void teach() throws IOException {
        try (Lesson lesson = Learner.forLanguage("xx").raw(Path.of("raw.txt")).teach(Path.of("answers.jsonl"))) {
            print(List.of(lesson.answerCount(), lesson.files(), lesson.text(0)));
            print(lesson.segmenter().split("Ask Brgm. Vale. See Qx. Lee."));
            Question first = lesson.places(0, 0, 20).get(0);
            print(List.of(first.file(), first.fileIndex(), first.position(), first.offset(), first.before()));
            lesson.answer(first, true);
            print(lesson.segmenter().split("Ask Brgm. Vale."));
            print(List.of(lesson.undo(), lesson.answerCount()));
        }
    }

    private static void rewrite() throws IOException {
        Rewriter rewriter = Rewriter.load(QUIET, Path.of("pt.rules")).withSegmenter(Segmenter.forLanguage("pt"));
        print(rewriter.rewrite("Gosto do mar.").stream().map(token -> token.surface() + token.get("UPOS")).toList());
        print(List.of(rewriter.ruleCount(), Rewriter.isRuleFile(Path.of("pt.rules")),
                Rewriter.check(QUIET, Path.of("pt.rules")).problems()));
        print(Rewriter.parse("[CAT='a'], [] --> [CAT='b'].")
                .rewrite(List.of(new Token("x", List.of(Map.of("CAT", "a"))), Token.of("y"))).get(0).surface());
        TokenLearner learner = new TokenLearner(QUIET);
        TokenScore score = learner.evaluate(rewriter, Path.of("treebank.conllu"));
        print(List.of(score.wordF1(), score.tagF1(), score.lemmaF1(), score.mistakes().size()));
        learner.joining().learn(Path.of("treebank.conllu")).save(Path.of("new.rules"));
        print(Rewriter.load(QUIET, Path.of("new.rules")).rewrite("do").size());
    }

    private static void print(Object value) {
        System.out.println(value.toString().replace("\n", "\\n"));
    }
}
