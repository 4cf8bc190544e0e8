package com.example.shop.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** An exact amount of euros. It keeps fractions of a cent until it is {@linkplain #rounded rounded}. */
public record Money(BigDecimal amount) {
    public static final Money ZERO = new Money(BigDecimal.ZERO);

    /** Equal amounts are equal records, however many zeros they were written with. */
    public Money {
        amount = amount.setScale(Math.max(2, amount.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
    }

    public static Money of(String amount) {
        return new Money(new BigDecimal(amount));
    }

    public Money plus(Money other) {
        return new Money(amount.add(other.amount));
    }

    public Money minus(Money other) {
        return new Money(amount.subtract(other.amount));
    }

    public Money times(BigDecimal factor) {
        return new Money(amount.multiply(factor));
    }

    /** To the nearest cent, and a half away from zero. */
    public Money rounded() {
        return new Money(amount.setScale(2, RoundingMode.HALF_UP));
    }

    @Override
    public String toString() {
        return "EUR " + amount.toPlainString();
    }
}
