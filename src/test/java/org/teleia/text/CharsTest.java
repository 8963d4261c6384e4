package org.teleia.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CharsTest {
    @Test
    void everyCharacterDecomposesAsTheNormaliserSays() {
        assertThat(IntStream.rangeClosed(0, Character.MAX_VALUE).filter(c -> !Chars.decomposed((char) c)
                .equals(Normalizer.normalize(String.valueOf((char) c), Normalizer.Form.NFD)))).isEmpty();
    }
}
