package com.example.shop.language;

import com.example.shop.model.Money;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import java.math.BigDecimal;

/** Exact arithmetic on money. */
@Syntax
public interface MoneySym<R> {
    Kind<R, Money> eur(BigDecimal amount);

    @Infix(symbol = "plus", precedence = 6)
    Kind<R, Money> plus(Kind<R, Money> a, Kind<R, Money> b);

    @Infix(symbol = "minus", precedence = 6)
    Kind<R, Money> minus(Kind<R, Money> a, Kind<R, Money> b);

    /** To the nearest cent. */
    Kind<R, Money> rounded(Kind<R, Money> a);

    @Infix(symbol = "atLeast", precedence = 4)
    Kind<R, Boolean> atLeast(Kind<R, Money> a, Kind<R, Money> b);

    /** What the forms compute. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static Money eur(BigDecimal amount) {
            return new Money(amount);
        }

        @Pure
        public static Money plus(Money a, Money b) {
            return a.plus(b);
        }

        @Pure
        public static Money minus(Money a, Money b) {
            return a.minus(b);
        }

        @Pure
        public static Money rounded(Money a) {
            return a.rounded();
        }

        @Pure
        public static boolean atLeast(Money a, Money b) {
            return a.amount().compareTo(b.amount()) >= 0;
        }
    }
}
