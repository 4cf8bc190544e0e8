package com.example.weekend;

import static com.example.shop.model.Orders.SAMPLES;

import com.example.shop.language.Facts;
import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Syntax;

/** The language for the command line, where an argument is a term: {@code --arg 'sample(1)'}. */
@Syntax
@Language
public interface Tryout<R> extends Weekend<R> {
    /** The facts about one of the sample orders. */
    Kind<R, Facts> sample(long id);

    /** What the form computes. */
    final class Meaning {
        private Meaning() {}

        static Facts sample(long id) {
            return SAMPLES.stream()
                    .filter(order -> order.id() == id)
                    .findFirst()
                    .map(Facts::new)
                    .orElseThrow(() -> new IllegalArgumentException("there is no sample order " + id));
        }
    }
}
