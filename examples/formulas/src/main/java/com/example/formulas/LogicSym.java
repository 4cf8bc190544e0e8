package com.example.formulas;

import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.notation.Phrase;
import java.util.List;
import java.util.function.Supplier;

/**
 * Truth values, comparisons and choices.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface LogicSym<R> {
    @Mixfix("TRUE")
    Kind<R, Boolean> yes();

    @Mixfix("FALSE")
    Kind<R, Boolean> no();

    @Infix(symbol = "=", precedence = 1)
    <A> Kind<R, Boolean> equal(Kind<R, A> a, Kind<R, A> b);

    @Infix(symbol = "<>", precedence = 1)
    <A> Kind<R, Boolean> unequal(Kind<R, A> a, Kind<R, A> b);

    @Infix(symbol = "<", precedence = 1)
    Kind<R, Boolean> less(Kind<R, Double> a, Kind<R, Double> b);

    @Infix(symbol = "<=", precedence = 1)
    Kind<R, Boolean> atMost(Kind<R, Double> a, Kind<R, Double> b);

    @Infix(symbol = ">", precedence = 1)
    Kind<R, Boolean> greater(Kind<R, Double> a, Kind<R, Double> b);

    @Infix(symbol = ">=", precedence = 1)
    Kind<R, Boolean> atLeast(Kind<R, Double> a, Kind<R, Double> b);

    @Mixfix("NOT($test)")
    Kind<R, Boolean> not(Kind<R, Boolean> test);

    @Mixfix(value = "AND($tests)", separator = ",")
    Kind<R, Boolean> all(List<Kind<R, Boolean>> tests);

    @Mixfix(value = "OR($tests)", separator = ",")
    Kind<R, Boolean> any(List<Kind<R, Boolean>> tests);

    @Mixfix("IF($test, $yes, $no)")
    <A> Kind<R, A> choose(Kind<R, Boolean> test, Kind<R, A> yes, Kind<R, A> no);

    /**
     * The value after the first test that holds: {@code IFS(A1 < 0, "debt", A1 = 0, "nil", TRUE, "credit")}. Each arm
     * holds the rest, so the reader sees to it that tests and values come in pairs, and later arms are not evaluated.
     */
    @Mixfix("IFS($arms)")
    <A> Kind<R, A> firstOf(@Phrase("arm") Kind<R, A> arms);

    @Phrase("arm")
    @Mixfix("$test, $value, $rest")
    <A> Kind<R, A> arm(Kind<R, Boolean> test, Kind<R, A> value, @Phrase("arm") Kind<R, A> rest);

    @Phrase("arm")
    @Mixfix("$test, $value")
    <A> Kind<R, A> lastArm(Kind<R, Boolean> test, Kind<R, A> value);

    /** A parameter that is a {@code Supplier} is evaluated only when the meaning asks for it. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static boolean yes() {
            return true;
        }

        @Pure
        static boolean no() {
            return false;
        }

        @Pure
        static <A> boolean equal(A a, A b) {
            return a.equals(b);
        }

        @Pure
        static <A> boolean unequal(A a, A b) {
            return !a.equals(b);
        }

        @Pure
        static boolean less(double a, double b) {
            return a < b;
        }

        @Pure
        static boolean atMost(double a, double b) {
            return a <= b;
        }

        @Pure
        static boolean greater(double a, double b) {
            return a > b;
        }

        @Pure
        static boolean atLeast(double a, double b) {
            return a >= b;
        }

        @Pure
        static boolean not(boolean test) {
            return !test;
        }

        @Pure
        static boolean all(List<Boolean> tests) {
            return !tests.contains(false);
        }

        @Pure
        static boolean any(List<Boolean> tests) {
            return tests.contains(true);
        }

        @Pure
        static <A> A choose(boolean test, Supplier<A> yes, Supplier<A> no) {
            return test ? yes.get() : no.get();
        }

        @Pure
        static <A> A firstOf(A arms) {
            return arms;
        }

        @Pure
        static <A> A arm(boolean test, Supplier<A> value, Supplier<A> rest) {
            return test ? value.get() : rest.get();
        }

        @Pure
        static <A> A lastArm(boolean test, Supplier<A> value) {
            if (!test) {
                throw Failure.NOT_AVAILABLE.because("no test of IFS holds");
            }
            return value.get();
        }
    }
}
