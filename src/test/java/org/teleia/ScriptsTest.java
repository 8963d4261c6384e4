package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teleia.text.Chars;

class ScriptsTest {
    @Test
    void everyStopEndsASentenceInEveryLanguage() {
        int[] stops = IntStream.range(0, 0x20000).filter(Chars::isStop).toArray();
        assertThat(stops).hasSizeGreaterThan(145).contains(0x104B, 0x1362, 0x589, 0x1C3B, 0xA9C9, 0x11047, 0x1DA88);
        for (String language : List.of("und", "en", "ru", "hi")) {
            for (int stop : stops) {
                String text = "ꦲꦏꦸꦩꦔꦤ" + Character.toString(stop) + " ꦏꦺꦴꦮꦺꦠꦸꦫꦸꦩꦤꦺꦃ";
                assertThat(Segmenter.forLanguage(language).split(text)).as("%s U+%X", language, stop).hasSize(2);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', value = {
        "und # Այսօր անձրև է գալիս:‖ Ժամը 10:30 տանը կլինենք:", "und # ዛሬ ዝናብ ይዘንባል::‖ እኛ ቤት እንቆያለን፡፡‖ ነገ፡ እንሄዳለን",
        "am # ዛሬ ዝናብ ይዘንባል፡፡‖ እኛ ቤት እንቆያለን", "und # আজ বাজার বন্ধ|‖ কাল আসব|",
        "am # ሰላም፡ለዓለም፡ሁሉ፡፡‖ እሱ አለ፡ እሺ", "pa # ਉਹ ਘਰ ਗਿਆ|‖ ਮੈਂ ਆਇਆ।", "ti # ሎሚ ይዘንብ ኣሎ፡፡‖ ኣብ ገዛ ኣለና",
        "bo # ང་ཁྱིམ་ལ་འགྲོ་གི་ཡིན།‖ ཁོང་སློབ་གྲྭར་ཕྱིན་སོང་།", "my # မိုးရွာနေတယ်။‖ ကျွန်တော် အိမ်မှာ နေမယ်။",
        "my # မိုးရြာေနတယ္။‖ ေနာက္မွ လာမယ္။", "ps # هغه کور ته لاړ.\u200e \u200e‖ زه هم راغلم.\u200e \u200e",
        "ar # بدأ العمل في سبتمبر 2018.‖ وفي العام التالي توقف.", "lo # ລາວເກີດໃນປີ 2003.‖ ຕອນນີ້ລາວຮຽນຢູ່.",
        "sr # Дошао је проф. Илић.‖ Došao je prof. Ilić.", "sw # Bw. Juma amefika.‖ Dkt. Amina yuko njiani.",
        "kn # ಡಾ. ರಾವ್ ಬಂದರು.‖ ಅವರು ಮನೆಗೆ ಹೋದರು.", "bn # ড. রহমান এসেছেন।‖ তিনি ভালো আছেন।",
        "und # Θα έρθεις αύριο;‖ Σε περιμένουμε.",
        "und # Note: It rains; We stay | Home", "en # The sign said 今天休息。‖明天再来。",
        "en # It said \"今天休息。\" and nothing more."})
    void whatPeopleTypeForAStopEndsASentence(String language, String marked) {
        assertThat(Segmenter.forLanguage(language).split(marked.replace("‖", ""))).map(Sentence::text)
                .isEqualTo(Stream.of(marked.split("‖")).map(String::strip).toList());
    }
}
