package dev.symantics.benchmarks;

import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.pcf.Pcf;

/**
 * The standard language with a form of a user's. Its meaning divides, so it is called and not copied.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
@Language
public interface Pricing<R> extends Pcf<R> {
    Kind<R, Long> percent(Kind<R, Long> amount, Kind<R, Long> rate);

    /** Rounds toward zero. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static long percent(long amount, long rate) {
            return amount * rate / 100;
        }
    }
}
