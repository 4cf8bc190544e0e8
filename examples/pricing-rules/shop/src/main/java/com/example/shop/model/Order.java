package com.example.shop.model;

import java.time.LocalDate;
import java.util.List;

/** What a customer bought on one day. */
public record Order(long id, String customer, LocalDate placed, List<Line> lines) {
    public Order {
        lines = List.copyOf(lines);
    }

    public Money total() {
        return lines.stream().map(Line::amount).reduce(Money.ZERO, Money::plus);
    }
}
