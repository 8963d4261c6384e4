package org.teleia.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComparisonPageTest {
    private static List<List<String>> partsOfRow(int marks) {
        List<String> row = IntStream.range(0, 3 * marks + 3).mapToObj(Integer::toString).toList();
        return ComparisonPage.inParts(List.of(row)).stream().map(part -> part.get(0)).toList();
    }

    @Test
    void manyMarksGoIntoSeveralTablesThatEachNameTheSystem() {
        assertThat(partsOfRow(4)).map(List::size).containsExactly(15);
        assertThat(partsOfRow(8)).map(List::size).containsExactly(13, 15);
        assertThat(partsOfRow(5)).last().isEqualTo(List.of("0", "13", "14", "15", "16", "17"));
    }
}
