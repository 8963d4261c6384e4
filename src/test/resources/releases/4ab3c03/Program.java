import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.teleia.Chunk;
import org.teleia.Learner;
import org.teleia.LineBreaks;
import org.teleia.Segmenter;
import org.teleia.Sentence;

/** Written against the release, whose whole API it calls. It prints only what no better rule could change. */
public final class Program {
    private static final String PLAIN = "Ask Dr. Lee. She is in.";

    private Program() {}

    public static void main(String[] args) throws IOException {
        String text = Files.readString(Path.of("text.txt"));
        Segmenter segmenter = Segmenter.load(Path.of("one-pass.csv"));
        choose(segmenter, text);
        split(segmenter, text);
        learn(segmenter);
    }

    private static void choose(Segmenter segmenter, String text) throws IOException {
        print(Segmenter.languages().containsAll(List.of(("ar cs da de el en es et fi fr gu hi it iu ja kk km lt lv nl"
                + " pl ps pt ro ru sv ta tr uk zh und").split(" "))));
        print(Segmenter.forLanguage("en_US").split(PLAIN));
        print(Segmenter.loadSrx(Path.of("rules.srx"), "en").split(text));
        print(segmenter.withRules(Path.of("patch.csv")).withAbbreviations(Path.of("words.txt")).split(text));
        print(segmenter.withAbbreviations(List.of("Brgm.")).withQuotesKept(true).split(text));
        print(segmenter.withMaxSentenceLength(20).split(text));
        for (LineBreaks lineBreaks : List.of(LineBreaks.BLANK, LineBreaks.EVERY, LineBreaks.valueOf("NONE"))) {
            print(segmenter.withLineBreaks(lineBreaks).split(text).size());
        }
        segmenter.withAbbreviations(List.of("Brgm")).save(Path.of("saved.csv"));
        print(Segmenter.load(Path.of("saved.csv"), Path.of("patch.csv")).split(text));
        try {
            Segmenter.load(Path.of("faulty.csv"));
        } catch (IOException e) {
            print(e.getMessage().startsWith("faulty.csv, line 2"));
        }
        try {
            Segmenter.forLanguage("qq");
        } catch (IllegalArgumentException e) {
            print("no such language");
        }
    }

    private static void split(Segmenter segmenter, String text) {
        for (Sentence sentence : segmenter.split(new StringBuilder(text))) {
            print(List.of(sentence.start(), sentence.end(), sentence.longStart(), sentence.longEnd(), sentence.text()));
        }
        try (Stream<Sentence> stream = segmenter.split(new StringReader(text))) {
            print(stream.toList().equals(segmenter.split(text)));
        }
        print(Arrays.toString(segmenter.boundaries(text)));
        for (Chunk chunk : segmenter.chunks(text, 70, 30)) {
            print(List.of(chunk.start(), chunk.end(), chunk.sentences().size(), chunk.text()));
        }
        print(segmenter.chunks(text, 12, 0, chunk -> chunk.split(" ").length));
        BreakIterator iterator = segmenter.breakIterator();
        iterator.setText(text);
        List<Integer> breaks = new ArrayList<>();
        for (int end = iterator.first(); end != BreakIterator.DONE; end = iterator.next()) {
            breaks.add(end);
        }
        print(breaks);
    }

    private static void learn(Segmenter base) throws IOException {
        Path corpus = Path.of("train.txt");
        for (Learner.Method method : List.of(Learner.Method.ONE_PASS, Learner.Method.PAPER, Learner.Method.TBL)) {
            print(Learner.forLanguage("xx").method(method).learn(corpus).split("It rained today. Nobody came."));
        }
        print(Learner.forLanguage("xx").marks(".").abbreviations(List.of("Zzq.")).raw(Path.of("text.txt"))
                .learnFromSentences(Files.readAllLines(corpus)).split("Ask Zzq. Lee! She knows. Good."));
        print(Learner.forLanguage("en").base(base).marker("<end>").learn(Path.of("marked.txt")).split(PLAIN));
    }

    private static void print(Object value) {
        System.out.println(value.toString().replace("\n", "\\n"));
    }
}
