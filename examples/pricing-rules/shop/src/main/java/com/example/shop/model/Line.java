package com.example.shop.model;

import java.math.BigDecimal;

/**
 * One article in an order.
 *
 * @param sku the code of the article, such as {@code TEA-01}
 * @param price that of a single piece, in euros
 */
public record Line(String sku, Category category, long quantity, BigDecimal price) {}
