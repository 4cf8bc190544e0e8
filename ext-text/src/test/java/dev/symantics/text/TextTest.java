package dev.symantics.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Language;
import dev.symantics.notation.Token;
import dev.symantics.pcf.Pcf;
import example.rules.RuleFile;
import java.io.IOException;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class TextTest {
    /** The standard language with all of this module. */
    @Language
    interface Texts<R> extends Pcf<R>, TextSym<R>, StringsSym<R>, RegexSym<R>, BytesSym<R> {}

    /** One syntax alone. */
    @Language
    interface Plain<R> extends TextSym<R> {}

    @TestFactory
    Stream<DynamicTest> eachFormHasItsMeaning() throws IOException {
        return RuleFile.tests(
                TextTest_TextsLang.TEXTS, "text.txt", TextSym.class, StringsSym.class, RegexSym.class, BytesSym.class);
    }

    @TestFactory
    Stream<DynamicTest> aStepLimitBoundsHostileRules() throws IOException {
        return RuleFile.tests(TextTest_TextsLang.TEXTS, "hostile.txt");
    }

    @TestFactory
    Stream<DynamicTest> aSyntaxWorksAlone() throws IOException {
        return RuleFile.tests(TextTest_PlainLang.PLAIN, "alone.txt");
    }

    @Test
    void anyLiteralReadsBackAsItWasWritten() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            int[] codePoints = random.ints(8, 0, i % 2 == 0 ? 0x100 : 0x110000)
                    .filter(c -> Character.getType(c) != Character.SURROGATE)
                    .toArray();
            assertReadsBack(TextSym.TEXT_TOKEN, new String(codePoints, 0, codePoints.length));
            byte[] bytes = new byte[8];
            random.nextBytes(bytes);
            assertReadsBack(BytesSym.BYTES_TOKEN, Bytes.of(bytes));
        }
        assertReadsBack(TextSym.TEXT_TOKEN, "a\"\n".repeat(400_000));
    }

    @Test
    void onlyTripleQuotesSpanLines() {
        assertThat(TextSym.TEXT_TOKEN.read("'''a\r\nb'''")).isEqualTo("a\nb");
        assertThat(TextSym.TEXT_TOKEN.end("'a\nb'", 0)).isZero();
    }

    @Test
    void bytesDoNotShareTheirArray() {
        byte[] array = {1, 2};
        Bytes bytes = Bytes.of(array);
        array[0] = 9;
        bytes.toByteArray()[1] = 9;
        assertThat(bytes.toByteArray()).containsExactly(1, 2);
    }

    @Test
    void halfOfASurrogatePairIsNotTurnedIntoAQuestionMark() {
        assertThatThrownBy(() -> BytesSym.Meaning.textToBytes("a\uD83D")).hasMessageContaining("not valid Unicode");
    }

    private static <T> void assertReadsBack(Token<T> token, T value) {
        String text = token.write(value);
        assertThat(token.end(text + " + x", 0)).isEqualTo(text.length());
        assertThat(token.read(text)).isEqualTo(value);
    }
}
