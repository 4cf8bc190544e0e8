package com.example.shop.language;

import com.example.shop.model.Money;
import dev.symantics.Kind;
import dev.symantics.transforms.Rewrite;
import java.math.BigDecimal;

/**
 * A pass: a percentage of a percentage becomes one, and 100% of an amount becomes the amount. It names one form, and
 * works on every language that has that form.
 */
public final class MergePercents extends Rewrite implements PercentSym<Rewrite> {
    private static final BigDecimal ALL = BigDecimal.valueOf(100);

    private record Share(BigDecimal rate, Kind<Rewrite, Money> whole) implements Known<Money> {
        @Override
        public Kind<Rewrite, Money> term() {
            return rate.compareTo(ALL) == 0
                    ? whole
                    : PercentSymForms.instance(UNCHANGED).percent(rate, whole);
        }
    }

    public MergePercents() {}

    @Override
    public Kind<Rewrite, Money> percent(BigDecimal rate, Kind<Rewrite, Money> whole) {
        return whole instanceof Share inner
                ? new Share(rate.multiply(inner.rate).divide(ALL), inner.whole)
                : new Share(rate, whole);
    }
}
