package org.teleia.srx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teleia.cli.Run;

class IcuSyntaxTest {
    @TempDir
    Path folder;

    /** A slash stands for each break. */
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        a(?#the letter [ \\)b               § ab/cab/c
        [(?#]x\\(?#\\)                      § ?x#)/a
        \\Q(?#\\E                           § a(?#/b
        \\p{Latin}\\.                       § a./я.b./c
        \\P{Cyrillic}[\\p{Greek}\\p{Han}]   § aβ/яβa好/c
        \\p{Uppercase_Letter}\\p{Lower}     § aBc/d
        \\p{lu}\\p{gc=Lowercase_Letter}     § aBc/d
        \\p{Script = Greek}\\p{Old Italic}  § β𐌀/a𐌀b
        \\U0001F600                         § a😀/b
        n\\b.                               § can'/t can /go
        (?w)n\\b.                           § can't can /go
        (?iw)N\\B                           § can/'t can go
        (?w:\\d\\b),|n\\b'                  § 3,14,/can'/t
        (?w)x|(?-w)n\\b'                    § can'/t
        """)
    void aFileMayUseWhatIcuReads(String pattern, String marked) throws IOException {
        Path rules = Files.writeString(folder.resolve("a.srx"), """
                <srx version="2.0"><header cascade="no"/><body><languagerules><languagerule languagerulename="a">
                <rule><beforebreak>%s</beforebreak></rule></languagerule></languagerules><maprules>
                <languagemap languagepattern=".*" languagerulename="a"/></maprules></body></srx>""".formatted(pattern));
        assertThat(Run.withInput(marked.replace("/", ""), "split", "--rules", rules).lines())
                .containsExactly(marked.split(" ?/"));
    }
}
