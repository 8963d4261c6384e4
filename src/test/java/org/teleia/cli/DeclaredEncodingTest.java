package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teleia.io.OneByteAtATime;

class DeclaredEncodingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        windows-1251 § <meta charset="windows-1251">                                         § Её нет.
        Shift_JIS    § <!DOCTYPE html><META CHARSET=shift_jis>                               § 雨だ。
        windows-31j  § <meta charset=Shift_JIS>                                              § ①だ。
        ISO-8859-15  § <meta http-equiv='Content-Type' content='text/html; charset=latin-9'> § 5 €.
        ISO-8859-15  § <?xml version='1.0' encoding='ISO-8859-15'?>                          § €
        KOI8-R       § <!-- <meta charset=latin1> --><meta charset=koi8-r>                   § Да.
        windows-1252 § <meta charset=iso-8859-1>                                             § “Olé.”
        windows-1251 § <meta name=a content="on charset=koi8-r"><meta charset=cp1251>        § Да.
        windows-1251 § <?xml version='1.0' encoding='UTF-8'?><meta charset=x-cp1251>         § Да.
        windows-1251 § ` <?xml version='1.0' encoding='windows-1251'?>`                      § Да.
        ISO-8859-8   § <meta charset=iso-8859-8-i>                                           § שלום.
        x-MacRoman   § <meta charset=macintosh>                                              § Café.
        UTF-8        § <meta charset=windows-1251>                                           § Её нет.
        UTF-8        § <meta charset=utf-16>                                                 § Да.
        UTF-8        § <meta charset=unheard-of>                                             § Да.
        UTF-16       § <meta charset=windows-1251>                                           § Да.
        """)
    void aShortPageIsReadAsItSaysUnlessItIsUnicode(Charset saved, String head, String text) throws IOException {
        for (String filler : new String[] {"", " ".repeat(70_000)}) {
            Path page = Files.writeString(folder.resolve("a.html"), head + filler + "<p>" + text, saved);
            Run run = Run.teleia("split", "--lang", "en", "--strip-markup", page);
            assertThat(run.lines()).containsExactly(text);
            assertThat(run.err()).doesNotContain("UTF-8");
        }
    }

    @Test
    void theDeclarationMayFollowALongStyle() throws IOException {
        Path page = Files.writeString(folder.resolve("a.html"), "<style>" + "a {} ".repeat(5000)
                + "</style><meta charset=windows-1251><p>Да.", Charset.forName("windows-1251"));
        assertThat(Run.teleia("split", "--strip-markup", page).lines()).containsExactly("Да.");
    }

    @Test
    void aPipeMayGiveTheDeclarationInPieces() {
        byte[] page = "<html><meta charset=iso-8859-15><p>5 €.".getBytes(Charset.forName("ISO-8859-15"));
        InputStream pipe = new OneByteAtATime(page);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(new String[] {"split", "--markup", "html", "--strip-markup"}, new Console(pipe, out, System.err));
        assertThat(out.toString(StandardCharsets.UTF_8).lines()).containsExactly("5 €.");
    }
}
