package example.records;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Mixfix;
import dev.symantics.Syntax;
import dev.symantics.eval.Eval;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.TermReader;
import dev.symantics.type.Type;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the processor advises for Java's overloads, varargs and arrays works. */
class ShortWaysRoundTest {
    @SuppressWarnings("ArrayRecordComponent")
    record Bytes(byte[] values) {}

    @Syntax
    @Language
    interface Own<R> extends Pcf<R> {
        Kind<R, Long> round(Kind<R, Long> x);

        @Mixfix("round($x, $unit)")
        Kind<R, Long> roundTo(Kind<R, Long> x, Kind<R, Long> unit);

        @Mixfix(value = "max($items)", separator = ",")
        Kind<R, Long> max(List<Kind<R, Long>> items);

        Kind<R, Bytes> utf8(String text);

        Kind<R, Long> length(Kind<R, Bytes> bytes);

        final class Meaning {
            static long round(long x) {
                return roundTo(x, 10);
            }

            static long roundTo(long x, long unit) {
                return (x + unit / 2) / unit * unit;
            }

            static long max(List<Long> items) {
                return Collections.max(items);
            }

            static Bytes utf8(String text) {
                return new Bytes(text.getBytes(StandardCharsets.UTF_8));
            }

            static long length(Bytes bytes) {
                return bytes.values().length;
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "round(156) == 160 && round(156, 100) == 200",
                "max(1, 5, 3) == 5",
                "length(utf8(\"é\")) == 2",
            })
    void itHolds(String text) {
        boolean holds = Eval.run(TermReader.of(ShortWaysRoundTest_OwnLang.OWN)
                .read(text, Type.BOOL)
                .get());
        assertThat(holds).isTrue();
    }
}
