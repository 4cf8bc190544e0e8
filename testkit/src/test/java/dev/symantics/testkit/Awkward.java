package dev.symantics.testkit;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Mixfix;
import dev.symantics.Prefix;
import dev.symantics.ProblemKind;
import dev.symantics.Pure;
import dev.symantics.SymanticsException;
import dev.symantics.Syntax;
import dev.symantics.form.Codec;
import dev.symantics.pcf.Pcf;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** The standard language with a user's form of every kind that an engine or a pass could get wrong. */
@Syntax
@Language
interface Awkward<R> extends Pcf<R> {
    record Tag(String name) {}

    record Box<A>(A content) {}

    Codec<Tag> TAG = Codec.of(Tag.class, Tag::name, Tag::new);

    Generator<Awkward<?>> TERMS =
            Generator.of(AwkwardLang.AWKWARD).withSamples(Tag.class, List.of(new Tag("a"), new Tag("\"b\"")));

    // Forms that fail.

    @Infix(symbol = "/", precedence = 7)
    Kind<R, Long> div(Kind<R, Long> a, Kind<R, Long> b);

    <A> Kind<R, A> fail(String message);

    // Forms with effects.

    Kind<R, Long> tick();

    <A> Kind<R, A> note(Tag tag, Kind<R, A> value);

    // Arguments on demand: twice, out of order, after the form has returned, and under a handler.

    @Prefix(symbol = "twice")
    <A> Kind<R, A> twice(Kind<R, A> a);

    <A> Kind<R, A> backwards(Kind<R, Long> second, Kind<R, A> first);

    <A> Kind<R, Function<Boolean, A>> later(Kind<R, A> a);

    @Mixfix("try $risky catch $fallback")
    <A> Kind<R, A> attempt(Kind<R, A> risky, Kind<R, A> fallback);

    // Binders: run often, with two variables, by name, and after the form has returned.

    @Mixfix("sum #body below $limit of $body")
    Kind<R, Long> sum(Kind<R, Long> limit, Function<Kind<R, Long>, Kind<R, Long>> body);

    <A, B> Kind<R, B> fold(
            Kind<R, List<A>> list, Kind<R, B> start, BiFunction<Kind<R, B>, Kind<R, A>, Kind<R, B>> step);

    <A, B> Kind<R, B> byName(Kind<R, A> value, Function<Kind<R, A>, Kind<R, B>> body);

    <A, B> Kind<R, Function<A, B>> closure(Function<Kind<R, A>, Kind<R, B>> body);

    // Values that hold others, or are functions.

    <A> Kind<R, A> again(Kind<R, Function<A, A>> function, Kind<R, A> start);

    <A> Kind<R, List<A>> list(List<Kind<R, A>> items);

    <A> Kind<R, Optional<A>> first(Kind<R, List<A>> list);

    <A> Kind<R, A> orElse(Kind<R, Optional<A>> optional, Kind<R, A> other);

    <A> Kind<R, Box<A>> box(Kind<R, A> content);

    <A> Kind<R, A> unbox(Kind<R, Box<A>> box);

    // Literals and primitives of other types.

    @Bare
    Kind<R, String> text(String text);

    Kind<R, Long> digest(Kind<R, String> text, BigDecimal decimal, DayOfWeek day, char letter);

    Kind<R, Double> real(double x);

    Kind<R, Double> scaled(Kind<R, Double> x, int factor, Kind<R, Long> offset);

    final class Meaning {
        private static final List<String> EFFECTS = new ArrayList<>();

        private Meaning() {}

        static synchronized List<String> takeEffects() {
            List<String> taken = List.copyOf(EFFECTS);
            EFFECTS.clear();
            return taken;
        }

        @Pure
        static long div(long a, long b) {
            return a / b;
        }

        @Pure
        @SuppressWarnings("TypeParameterUnusedInFormals") // it never returns
        static <A> A fail(String message) {
            throw new IllegalStateException(message);
        }

        static synchronized long tick() {
            EFFECTS.add("tick");
            return EFFECTS.size();
        }

        static synchronized <A> A note(Tag tag, A value) {
            EFFECTS.add(tag.name());
            return value;
        }

        @Pure
        static <A> A twice(Supplier<A> a) {
            var unused = a.get();
            return a.get();
        }

        @Pure
        static <A> A backwards(Supplier<Long> second, Supplier<A> first) {
            A value = first.get();
            var unused = second.get();
            return value;
        }

        @Pure
        static <A> Function<Boolean, A> later(Supplier<A> a) {
            return ignored -> a.get();
        }

        static <A> A attempt(Supplier<A> risky, Supplier<A> fallback) {
            try {
                return risky.get();
            } catch (SymanticsException e) {
                if (e.problem().kind() != ProblemKind.FAILURE) {
                    throw e;
                }
                return fallback.get();
            }
        }

        @Pure
        static long sum(long limit, Function<Long, Long> body) {
            long sum = 0;
            for (long i = 0; i < Math.min(limit, 3); i++) {
                sum += body.apply(i);
            }
            return sum;
        }

        @Pure
        static <A, B> B fold(List<A> list, B start, BiFunction<B, A, B> step) {
            B result = start;
            for (A element : list) {
                result = step.apply(result, element);
            }
            return result;
        }

        @Pure
        static <A, B> B byName(Supplier<A> value, Function<Supplier<A>, B> body) {
            return body.apply(value);
        }

        @Pure
        static <A, B> Function<A, B> closure(Function<A, B> body) {
            return body.andThen(Function.identity());
        }

        @Pure
        static <A> A again(Function<A, A> function, A start) {
            return function.andThen(function).apply(start);
        }

        @Pure
        static <A> List<A> list(List<A> items) {
            return List.copyOf(items);
        }

        @Pure
        static <A> Optional<A> first(List<A> list) {
            return list.stream().findFirst();
        }

        @Pure
        static <A> A orElse(Optional<A> optional, Supplier<A> other) {
            return optional.orElseGet(other);
        }

        @Pure
        static <A> Box<A> box(A content) {
            return new Box<>(content);
        }

        @Pure
        static <A> A unbox(Box<A> box) {
            return box.content();
        }

        @Pure
        static String text(String text) {
            return text;
        }

        @Pure
        static long digest(String text, BigDecimal decimal, DayOfWeek day, char letter) {
            return (long) text.length() + decimal.scale() + day.getValue() + letter;
        }

        @Pure
        static double real(double x) {
            return x;
        }

        @Pure
        static double scaled(double x, int factor, long offset) {
            return x * factor + (double) offset;
        }
    }
}
