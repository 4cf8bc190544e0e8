package dev.symantics.initial;

import static dev.symantics.base.SymanticsLang.SYMANTICS;

import dev.symantics.Any;
import dev.symantics.Kind;
import dev.symantics.Term;
import dev.symantics.base.Symantics;
import java.util.function.Function;

/**
 * The terms of {@link Symantics} as data, with Java's functions for binders: the paper's {@code IR}. Only well-typed
 * trees can be built.
 *
 * <p>A Java pattern does not teach the compiler that {@code A} is {@code Long} in a {@code Lit}, as a match on a GADT
 * would. A method of {@code Lit} does know it, so each record holds its own clause of the fold.
 *
 * @param <H> the interpreter whose values the variables hold; {@link Any} in a tree that suits them all
 * @param <A> the type of the term
 */
public sealed interface Ir<H, A> extends Kind<Ir<H, ?>, A> {
    /** The paper's {@code i2f}: each constructor becomes the form of its name. */
    Kind<H, A> fold(Symantics<H> s);

    /** An integer. */
    record Lit<H>(long n) implements Ir<H, Long> {
        @Override
        public Kind<H, Long> fold(Symantics<H> s) {
            return s.lit(n);
        }
    }

    /** A negation. */
    record Neg<H>(Ir<H, Long> a) implements Ir<H, Long> {
        @Override
        public Kind<H, Long> fold(Symantics<H> s) {
            return s.neg(a.fold(s));
        }
    }

    /** A sum. */
    record Add<H>(Ir<H, Long> a, Ir<H, Long> b) implements Ir<H, Long> {
        @Override
        public Kind<H, Long> fold(Symantics<H> s) {
            return s.add(a.fold(s), b.fold(s));
        }
    }

    /** What an interpreter hands to the body of a {@link Lam}. */
    record Var<H, A>(Kind<H, A> value) implements Ir<H, A> {
        @Override
        public Kind<H, A> fold(Symantics<H> s) {
            return value;
        }
    }

    /** A function. */
    record Lam<H, A, B>(Function<Ir<H, A>, Ir<H, B>> body) implements Ir<H, Function<A, B>> {
        @Override
        public Kind<H, Function<A, B>> fold(Symantics<H> s) {
            return s.lam(x -> body.apply(new Var<>(x)).fold(s));
        }
    }

    /** An application. */
    record App<H, A, B>(Ir<H, Function<A, B>> function, Ir<H, A> argument) implements Ir<H, B> {
        @Override
        public Kind<H, B> fold(Symantics<H> s) {
            return s.app(function.fold(s), argument.fold(s));
        }
    }

    /** The paper's {@code f2i}: each form becomes the constructor of its name. */
    static <H, A> Ir<H, A> of(Term<? super Symantics<?>, A> term) {
        return IrBuilder.narrow(SYMANTICS.interpret(term, new IrBuilder<H>()));
    }

    /** The final term of a tree that suits every interpreter. */
    static <A> Term<Symantics<?>, A> toTerm(Ir<Any, A> tree) {
        return SYMANTICS.term(tree::fold);
    }
}
