package dev.symantics.cel;

import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.dyn.Dyn;
import dev.symantics.notation.Conversion;
import dev.symantics.time.DateSym;
import java.time.Instant;
import java.time.LocalDate;

/**
 * Lets dynamic values become dates. Add it to a language that has {@link Cel} and {@link DateSym}, and reads JSON.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface CelDateSym<R> {
    /** A date, from itself, from its text, or from a timestamp in UTC. */
    @Mixfix("date($value)")
    Kind<R, LocalDate> celToDate(Kind<R, Dyn> value);

    /** A dynamic value that must be a date. */
    @Conversion
    Kind<R, LocalDate> celAsDate(Kind<R, Dyn> value);

    /** What the forms mean. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static LocalDate celToDate(Dyn value) {
            return switch (value.value()) {
                case LocalDate x -> x;
                case String x -> DateSym.Meaning.textToDate(x);
                case Instant x -> DateSym.Meaning.timestampToDate(x);
                case null, default -> throw Operands.unsuited("date", value);
            };
        }

        @Pure
        static LocalDate celAsDate(Dyn value) {
            return value.as(LocalDate.class);
        }
    }
}
