package dev.symantics.time;

import dev.symantics.Language;
import dev.symantics.pcf.Pcf;
import dev.symantics.text.TextSym;
import example.rules.RuleFile;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class TimeTest {
    /** The standard language with all of this module, and literals for text. */
    @Language
    interface Times<R> extends Pcf<R>, TimestampSym<R>, DurationSym<R>, DateSym<R>, TextSym<R> {}

    /** One syntax alone. */
    @Language
    interface Dates<R> extends DateSym<R> {}

    @TestFactory
    Stream<DynamicTest> eachFormHasItsMeaning() throws IOException {
        return RuleFile.tests(
                TimeTest_TimesLang.TIMES, "time.txt", TimestampSym.class, DurationSym.class, DateSym.class);
    }

    @TestFactory
    Stream<DynamicTest> aSyntaxWorksAlone() throws IOException {
        return RuleFile.tests(TimeTest_DatesLang.DATES, "alone.txt");
    }
}
