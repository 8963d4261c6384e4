package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
