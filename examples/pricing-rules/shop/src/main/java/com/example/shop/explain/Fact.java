package com.example.shop.explain;

import dev.symantics.Kind;
import java.util.List;
import java.util.stream.Stream;

/**
 * A value, with the words for it and the reasons why it is what it is.
 *
 * @param words a phrase such as {@code the total (EUR 12.00)}
 * @param reasons sentences, each of them true of the order
 */
public record Fact<A>(A value, String words, List<String> reasons) implements Kind<Explain, A> {
    public Fact {
        reasons = reasons.stream().distinct().toList();
    }

    /** A value that was worked out from others, and so rests on their reasons. */
    public static <A> Fact<A> of(A value, String words, Fact<?>... parts) {
        return new Fact<>(
                value,
                words,
                Stream.of(parts).flatMap(part -> part.reasons().stream()).toList());
    }

    /** A truth value, whose last reason is the sentence that says so. */
    public static Fact<Boolean> truth(boolean value, String sentence, Fact<?>... parts) {
        return new Fact<>(value, sentence, List.of(sentence)).after(List.of(parts));
    }

    /** What {@link Explain} has made of a term that is no function. */
    public static <A> Fact<A> fact(Kind<Explain, A> term) {
        if (term instanceof Fact<A> fact) {
            return fact;
        }
        throw new IllegalArgumentException("a function has no explanation until it is applied");
    }

    Fact<A> after(List<? extends Fact<?>> earlier) {
        Stream<String> first = earlier.stream().flatMap(fact -> fact.reasons().stream());
        return new Fact<>(value, words, Stream.concat(first, reasons.stream()).toList());
    }
}
