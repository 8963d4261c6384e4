package org.teleia.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.MemoryCorpus;

class McNemarTest {
    @ParameterizedTest
    @CsvSource({"0,0", "0,1", "0,6", "6,0", "2,8", "7,7", "41,5", "1500,1600", "0,900"})
    void agreesWithExactArithmetic(int wins, int losses) {
        BigInteger tail = BigInteger.ZERO;
        BigInteger ways = BigInteger.ONE;
        for (int heads = 0; heads <= Math.min(wins, losses); heads++) {
            tail = tail.add(ways);
            ways = ways.multiply(BigInteger.valueOf(wins + losses - heads)).divide(BigInteger.valueOf(heads + 1));
        }
        double exact = new BigDecimal(tail.shiftLeft(1))
                .divide(new BigDecimal(BigInteger.TWO.pow(wins + losses)), MathContext.DECIMAL64).doubleValue();
        assertThat(McNemar.pValue(wins, losses)).isCloseTo(Math.min(1, exact), withinPercentage(1e-6));
    }

    @Test
    void aSharedMistakeCountsForNeither() {
        GoldText gold = new GoldText(new MemoryCorpus("test", List.of(Stream.of("A. B. C.", "D.", "E.")
                .map(text -> new MemoryCorpus.Entry(text, "test", 1)).toList())), MarkSet.COMMON);
        McNemar test = McNemar.of(new Score().add(gold, new int[] {2, 8}),
                new Score().add(gold, new int[] {2, 5, 8, 11}));
        assertThat(test.wins()).containsExactly(new Score.Mistake(gold, 5, true));
        assertThat(test.losses()).containsExactly(new Score.Mistake(gold, 11, false));
    }
}
