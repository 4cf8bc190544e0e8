package com.example.shop.language;

import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import java.time.LocalDate;

/** Days of the calendar. */
@Syntax
public interface DateSym<R> {
    Kind<R, LocalDate> date(LocalDate date);

    @Infix(symbol = "before", precedence = 4)
    Kind<R, Boolean> before(Kind<R, LocalDate> a, Kind<R, LocalDate> b);

    /** What the forms compute. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static LocalDate date(LocalDate date) {
            return date;
        }

        @Pure
        public static boolean before(LocalDate a, LocalDate b) {
            return a.isBefore(b);
        }
    }
}
