package org.teleia.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.Segmenter;

class LanguageCodesTest {
    @ParameterizedTest
    @CsvSource({"no, nb", "nor, nb", "nob, nb", "nn-NO, nn", "no_NO_NY, nn", "iw, he", "heb, he", "in, id", "ind, id",
        "zh-Hant, zh", "zh-cmn-Hans, zh", "sr-Latn, sr", "ger, de", "fre, fr", "cmn, zh", "arb, ar", "ekk, et",
        "pes, fa",
        "jw, jv", "EN_us.UTF-8, en"})
    void aCodeFindsItsRules(String tag, String code) {
        assertThat(Segmenter.forLanguage(tag).about("language")).containsExactly(code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sw", "xyz", "", "e"})
    void anUnknownCodeIsOfferedUnd(String tag) {
        assertThatThrownBy(() -> Segmenter.forLanguage(tag)).hasMessageContaining("und suits any language");
    }

    @Test
    void anExportIsMappedToTheCodeThatWasGiven() {
        assertThat(Segmenter.forLanguage("no").toSrx(note -> { })).contains("[Nn][Oo]");
    }
}
