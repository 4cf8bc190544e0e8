package com.example.weekend;

import com.example.shop.model.Order;
import com.example.shop.model.Orders;
import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Syntax;

/** The language for the command line, where an argument is a term: {@code --arg 'sample(1)'}. */
@Syntax
@Language
public interface Tryout<R> extends Weekend<R> {
    Kind<R, Order> sample(long id);

    /** What the form computes. */
    final class Meaning {
        private Meaning() {}

        static Order sample(long id) {
            return Orders.SAMPLES.stream()
                    .filter(order -> order.id() == id)
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("there is no sample order " + id));
        }
    }
}
