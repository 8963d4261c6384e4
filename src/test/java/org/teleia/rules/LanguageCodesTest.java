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
        "pes, fa", "tl, fil", "yue_Hant, yue", "swh_Latn, sw", "ben, bn", "zsm, ms", "kmr, ku", "ckb, ckb",
        "jw, jv", "EN_us.UTF-8, en"})
    void aCodeFindsItsRules(String tag, String code) {
        assertThat(Segmenter.forLanguage(tag).about("language")).containsExactly(code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gsw", "xyz", "", "e"})
    void anUnknownCodeIsOfferedUnd(String tag) {
        assertThatThrownBy(() -> Segmenter.forLanguage(tag)).hasMessageContaining("und suits any language");
    }

    @ParameterizedTest
    @CsvSource({"gsw, de", "oc-FR, ca", "asm, bn", "bho_Deva, hi", "tlh, und", "de-CH, de"})
    void aCodeWithoutRulesFallsBackOnItsNearestRelative(String tag, String code) {
        assertThat(Segmenter.forLanguageOrNearest(tag).about("language")).containsExactly(code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"German", "", "e", "../en"})
    void whatIsNoCodeDoesNotFallBack(String tag) {
        assertThatThrownBy(() -> Segmenter.forLanguageOrNearest(tag)).hasMessageContaining("No rules are shipped");
    }

    @Test
    void everyListedCodeLeadsToShippedRulesAndHidesNone() {
        assertThat(LanguageCodes.listed()).allSatisfy(code -> assertThat(LanguageCodes.nearest(code)).as(code)
                .isNotEqualTo("und"));
        assertThat(Segmenter.languages()).hasSize(121).allSatisfy(code -> {
            assertThat(LanguageCodes.nearest(code)).isEqualTo(code);
            assertThat(LanguageLabels.shippedCode(LanguageLabels.name(code)).orElse("und")).isEqualTo(code);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', value = {"de # de", "DEU # de", "deu_Latn # de", "__label__de # de", "German # de",
        "__label__zho_Hans # zh", "Deutsch # de", "Swiss German # de", "Chinese (Simplified) # zh", "bengali # bn",
        "Brazilian Portuguese # pt", "Norwegian # nb", "Farsi # fa", "русский # ru", "nan_Hant # zh", "NaN #", "und #",
        "auto #", "to be decided #", "0.98 #", "Klingon #", "__label__ #"})
    void aLabelOfADataSetNamesItsLanguage(String label, String code) {
        assertThat(LanguageLabels.shippedCode(label).orElse(null)).isEqualTo(code);
    }

    @Test
    void anExportIsMappedToTheCodeThatWasGiven() {
        assertThat(Segmenter.forLanguage("no").toSrx(note -> { })).contains("[Nn][Oo]");
    }
}
