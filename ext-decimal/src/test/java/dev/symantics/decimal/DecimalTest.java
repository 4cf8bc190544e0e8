package dev.symantics.decimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Language;
import dev.symantics.numbers.DoubleSym;
import dev.symantics.numbers.UnsignedSym;
import dev.symantics.pcf.Pcf;
import dev.symantics.text.TextSym;
import example.rules.RuleFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class DecimalTest {
    /** The standard language with decimals, and what they convert to. */
    @Language
    interface Exact<R> extends Pcf<R>, DecimalSym<R>, DoubleSym<R>, UnsignedSym<R>, TextSym<R> {}

    /** One syntax alone, where every number is a decimal. */
    @Language
    interface Prices<R> extends DecimalSym<R> {}

    @TestFactory
    Stream<DynamicTest> eachFormHasItsMeaning() throws IOException {
        return RuleFile.tests(DecimalTest_ExactLang.EXACT, "decimal.txt", DecimalSym.class);
    }

    @TestFactory
    Stream<DynamicTest> aStepLimitBoundsHostileRules() throws IOException {
        return RuleFile.tests(DecimalTest_ExactLang.EXACT, "hostile.txt");
    }

    @TestFactory
    Stream<DynamicTest> aSyntaxWorksAlone() throws IOException {
        return RuleFile.tests(DecimalTest_PricesLang.PRICES, "alone.txt");
    }

    @Test
    void divisionIsExactWhereverJavasIs() {
        Random random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            BigDecimal a = new BigDecimal(new BigInteger(1 + random.nextInt(150), random), random.nextInt(9));
            BigDecimal b =
                    BigDecimal.TWO.pow(random.nextInt(90)).multiply(BigDecimal.valueOf(1 + random.nextInt(6), 2));
            BigDecimal expected;
            try {
                expected = a.divide(b);
            } catch (ArithmeticException doesNotEnd) {
                expected = a.divide(b, MathContext.DECIMAL128);
            }
            assertThat(DecimalSym.Meaning.decimalDiv(a, b)).isEqualByComparingTo(expected);
            assertThat(DecimalSym.Meaning.decimalRem(a, b)).isEqualByComparingTo(a.remainder(b));
        }
    }

    @Test
    void aHostsHugeExponentIsNeverWrittenOut() {
        BigDecimal huge = new BigDecimal("1e999999999");

        assertThat(DecimalSym.Meaning.decimalGt(huge, BigDecimal.ONE)).isTrue();
        assertThatThrownBy(() -> DecimalSym.Meaning.decimalAdd(huge, BigDecimal.ONE))
                .hasMessageContaining("10,000");
        assertThatThrownBy(() -> DecimalSym.Meaning.decimalToInt(huge)).hasMessageContaining("10,000");
        assertThatThrownBy(() -> DecimalSym.Meaning.decimalToText(huge)).hasMessageContaining("10,000");
    }
}
