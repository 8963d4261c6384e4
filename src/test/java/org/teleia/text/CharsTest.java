package org.teleia.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import java.text.Normalizer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CharsTest {
    @Test
    void everyCharacterDecomposesAsTheNormaliserSays() {
        assertThat(IntStream.rangeClosed(0, Character.MAX_VALUE).filter(c -> !Chars.decomposed((char) c)
                .equals(Normalizer.normalize(String.valueOf((char) c), Normalizer.Form.NFD)))).isEmpty();
    }

    /** The Burmese comma and two dots are left out on purpose. */
    @Test
    void everySentenceTerminalOfUnicodeIsAMark() {
        assertThat(IntStream.range(0, 0x20000).filter(c -> UCharacter.hasBinaryProperty(c, UProperty.S_TERM))
                .filter(c -> !Chars.isTerminal(c) && !Chars.isStop(c))).containsExactly(0x104A, 0x2024, 0x2E61);
    }
}
