package com.example.shop.model;

import java.math.BigDecimal;

/**
 * One article in an order.
 *
 * @param price that of a single piece
 */
public record Line(Sku sku, Category category, long quantity, Money price) {
    public Money amount() {
        return price.times(BigDecimal.valueOf(quantity));
    }
}
