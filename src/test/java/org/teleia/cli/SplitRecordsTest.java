package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables below, a slash stands for a line break, an arrow for a tab, and + for the three added names. */
class SplitRecordsTest {
    private static Run split(String input, String... options) {
        return Run.withInput(text(input), (Object[]) ("split " + String.join(" ", options)).strip().split(" "));
    }

    private static String text(String shorthand) {
        return shorthand.replace('/', '\n').replace('→', '\t')
                .replace("+", "sentence_number,sentence_start,sentence_end");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2    | id,text/1,A b./2,E f.            | id,text,+/1,A b.,1,0,4/2,E f.,1,0,4
            2    | id,body/1,A b./2,E f.            | id,body,+/1,A b.,1,0,4/2,E f.,1,0,4
            2    | who,body/Al,A b.                 | who,body,+/Al,A b.,1,0,4
            2    | id,What did you think?/1,A b.    | id,What did you think?,+/1,A b.,1,0,4
            2    | ,0/0,A b.                        | ,0,+/0,A b.,1,0,4
            2    | My title/id,body/1,A b.          | id,body,+/1,A b.,1,0,4
            2    | "the/id",text/1,A b.             | "the/id",text,+/1,A b.,1,0,4
            2    | 1,A b./2,E f.                    | 1,A b.,1,0,4/2,E f.,1,0,4
            2    | 2,Hello/3,E f.                   | 2,Hello,1,0,5/3,E f.,1,0,4
            2    | Al,/Bo,Hello/Cy,E f.             | Al,,,,/Bo,Hello,1,0,5/Cy,E f.,1,0,4
            2    | 1,text/2,E f.                    | 1,text,1,0,4/2,E f.,1,0,4
            2    | 1;A, b./2;E, f.                  | 1;A, b.;1;0;5/2;E, f.;1;0;5
            2    | 1,A; b./2,E; f.                  | 1,A; b.,1,0,5/2,E; f.,1,0,5
            2    | 1→A, b./2→E f.                   | 1→A, b.→1→0→5/2→E f.→1→0→4
            2    | 1,"A/b."/2,E f.                  | 1,"A/b.",1,0,4/2,E f.,1,0,4
            1    | A, b./E f.                       | A, b.→1→0→5/E f.→1→0→4
            1    | text/A b.                        | text,+/A b.,1,0,4
            1    | 0,1/x,A b.                       | 0,1,+/x,A b.,1,0,4
            2020 | id,2020/1,A b.                   | id,2020,+/1,A b.,1,0,4
            2020 | Made by,Al,x/id,2020/1,A b.      | id,2020,+/1,A b.,1,0,4
            2020 | Exported,2024/id,2020/1,A b.     | id,2020,+/1,A b.,1,0,4
            2    | 1,A b./2,2/3,E f.                | 1,A b.,1,0,4/2,2,1,0,1/3,E f.,1,0,4
            2    | Title/id,body/1,A./2,B./Total,   | id,body,+/1,A.,1,0,2/2,B.,1,0,2/Total,,,,
            text | Exported,2024/id,text/1,A b.     | id,text,+/1,A b.,1,0,4
            """)
    void aColumnByNumberLosesNoRow(String column, String input, String expected) {
        Run run = split(input, "--column", column);
        assertThat(run.out()).as(run.err()).isEqualTo(text(expected) + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --column 3    | id,text/1,A b./3,E f.           | the table has only 2
            --column 3    | 3,A b./4,E f.                   | the table has only 2
            --column 3    | id,text/1,Hello/3,Bye           | the table has only 2
            --column 0    | id,text/1,A b./0,E f.           | no column is named '0'
            --column text | id,kind,body/1,x,A b./2,text,E. | no column is named 'text'
            --column 2    | 1,A b./2,E, f./3,G h.           | line 2: the row has more cells than the first row's 2
            --field body  | {"id":"x","p":{"text":"A b."}}  | no record has the field 'body'. Give --field one of: 'p.t
            --field a     | {"a":{"b":"A b."}}              | 'a' holds no string
            --field a     | [{"a":"A b."}]                  | jq -c
            """)
    void whatCannotBeSplitIsRefused(String option, String input, String message) {
        Run run = split(input, option);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t     | {"x":NaN,"t":"Go.","y":[-Infinity]} | {"x":NaN,"t":"Go."#,"y":[-Infinity]}
            t     | {"t":NaN}/{"t":Infinity}            | {"t":NaN}/{"t":Infinity}
            t     | { "id": 1 }/{"t":"Go."}             | { "id": 1 }/{"t":"Go."#}
            a.b   | {"a":{"b":"Go.","c":1},"d":2}       | {"a":{"b":"Go.","c":1}#,"d":2}
            a.b   | {"a":{"b":5},"a.b":"Go."}           | {"a":{"b":5},"a.b":"Go."#}
            a.b   | {"a.b":"Go.","a":{"b":"No."}}       | {"a.b":"Go."#,"a":{"b":"No."}}
            a.b.c | {"a":null}/{"a":{"b.c":"Go."}}      | {"a":null}/{"a":{"b.c":"Go."}#}
            """)
    void aFieldIsFoundAndTheRestIsCopied(String field, String input, String expected) {
        assertThat(split(input, "--field", field).lines()).isEqualTo(text(expected)
                .replace("#", ",\"sentence_number\":1,\"sentence_start\":0,\"sentence_end\":3").lines().toList());
    }

    @Test
    void recordsWithoutTheFieldAreCounted() {
        assertThat(split("{\"t\":\"Go.\"}/{}/{}", "--field t").err()).hasLineCount(1)
                .contains("line 2: the record has no field 't'", "2 of 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"id":"a","body":"It rains.","n":NaN}/  | JSON Lines. Give --field body (or 'id').
            {"p":{"t":"It rains."}}/{"p":oops}/     | JSON Lines. Give --field p.t.
            [/ {"body": "It rains."}/]              | as jq -c '.[]' does, and give --field body.
            ["It rains.", "Go."]                    | a JSON array of strings
            {/ "body": "It rains."/}                | as jq -c . does, and give --field body.
            id,body/1,It rains./2,"So, go."         | CSV. Give --column body (its columns: 'id', 'body').
            "who";"Free text"/1;"It/rains."         | CSV. Give --column 'Free text'
            ,text/0,It rains.                       | CSV. Give --column text
            1→It rains./2→We stay.                  | TSV. Give --column 2.
            """)
    void recordsWithoutTheirOptionGetAHint(String input, String hint) {
        Run run = split(input);
        assertThat(run.err()).hasLineCount(1).contains(hint);
        assertThat(String.join("", run.lines()).replaceAll("\\s", "")).isEqualTo(text(input).replaceAll("\\s", ""));
    }

    @Test
    void aRecordLongerThanTheSampleGetsItToo() {
        assertThat(split("{\"id\":\"a\",\"body\":\"" + "It rains. ".repeat(20_000) + "\"}").err())
                .contains("JSON Lines. Give --field body");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Well, yes./No, I said.", "1,000 people came./2,000 left.", "[1] See above./[2] No.",
        "[\"Hello,\" she said.] Go.", "{Braces} open it.", "→It rains./→We stay.", "1.→First do it./2.→Then stop.",
        "HAMLET→To be./OPHELIA→My lord.", "Preface→1/The war→15", "床前明月光,疑是地上霜/举头望明月,低头思故乡",
        "Images, text, sound/One, two, three.", "red,green/It rains./We stay."})
    void proseGetsNone(String prose) {
        assertThat(split(prose).err()).isEmpty();
    }

    @Test
    void theHintHoldsNoSentenceBack() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringBuilder printedBeforeSecondRead = new StringBuilder();
        byte[] first = ("a,b\n\n" + "x".repeat(1000) + "\n").getBytes(StandardCharsets.UTF_8);
        InputStream pipe = new InputStream() {
            private boolean sent;

            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                if (sent) {
                    printedBeforeSecondRead.append(out);
                    return -1;
                }
                sent = true;
                System.arraycopy(first, 0, target, offset, first.length);
                return first.length;
            }
        };
        Main.run(new String[] {"split"}, new Console(pipe, out, new PrintStream(new ByteArrayOutputStream())));
        assertThat(printedBeforeSecondRead).hasToString("a,b\n");
    }

    @Test
    void aTableFromExcelKeepsItsByteOrderMark() {
        assertThat(split("\ufefftext/É.", "--column text").out()).isEqualTo(text("\ufefftext,+/É.,1,0,2/"));
        assertThat(split("\ufeff1,É b.", "--column 2").out()).isEqualTo(text("\ufeff1,É b.,1,0,4/"));
    }
}
