package com.example.shop.language;

import com.example.shop.model.Money;
import dev.symantics.Kind;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import java.math.BigDecimal;

/** Shares of an amount. */
@Syntax
public interface PercentSym<R> {
    Kind<R, Money> percent(BigDecimal rate, Kind<R, Money> whole);

    /** What the forms compute. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static Money percent(BigDecimal rate, Money whole) {
            return whole.times(rate.movePointLeft(2));
        }
    }
}
