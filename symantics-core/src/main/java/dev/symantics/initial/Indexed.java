package dev.symantics.initial;

import dev.symantics.Kind2;
import dev.symantics.debruijn.DeBruijn;
import dev.symantics.debruijn.DeBruijnSym;
import dev.symantics.debruijn.Empty;
import dev.symantics.debruijn.With;
import java.util.function.Function;

/**
 * The terms of {@link DeBruijnSym} as data: the paper's GADT {@code Exp env t}. It holds no Java function, so two trees
 * that differ only in the names their variables once had are {@code equals}.
 *
 * @param <H> the environment
 * @param <A> the type of the term
 */
public sealed interface Indexed<H, A> extends Kind2<Indexed<?, ?>, H, A> {
    /** Each constructor becomes the form of its name. */
    <R> Kind2<R, H, A> fold(DeBruijnSym<R> d);

    /** An integer. */
    record Lit<H>(long n) implements Indexed<H, Long> {
        @Override
        public <R> Kind2<R, H, Long> fold(DeBruijnSym<R> d) {
            return d.lit(n);
        }
    }

    /** A negation. */
    record Neg<H>(Indexed<H, Long> a) implements Indexed<H, Long> {
        @Override
        public <R> Kind2<R, H, Long> fold(DeBruijnSym<R> d) {
            return d.neg(a.fold(d));
        }
    }

    /** A sum. */
    record Add<H>(Indexed<H, Long> a, Indexed<H, Long> b) implements Indexed<H, Long> {
        @Override
        public <R> Kind2<R, H, Long> fold(DeBruijnSym<R> d) {
            return d.add(a.fold(d), b.fold(d));
        }
    }

    /** The nearest variable. */
    record Z<H, A>() implements Indexed<With<A, H>, A> {
        @Override
        public <R> Kind2<R, With<A, H>, A> fold(DeBruijnSym<R> d) {
            return d.z();
        }
    }

    /** A term that does not see the nearest variable. */
    record S<H, X, A>(Indexed<H, A> term) implements Indexed<With<X, H>, A> {
        @Override
        public <R> Kind2<R, With<X, H>, A> fold(DeBruijnSym<R> d) {
            return d.s(term.fold(d));
        }
    }

    /** A function. */
    record Lam<H, A, B>(Indexed<With<A, H>, B> body) implements Indexed<H, Function<A, B>> {
        @Override
        public <R> Kind2<R, H, Function<A, B>> fold(DeBruijnSym<R> d) {
            return d.lam(body.fold(d));
        }
    }

    /** An application. */
    record App<H, A, B>(Indexed<H, Function<A, B>> function, Indexed<H, A> argument) implements Indexed<H, B> {
        @Override
        public <R> Kind2<R, H, B> fold(DeBruijnSym<R> d) {
            return d.app(function.fold(d), argument.fold(d));
        }
    }

    /** Each form becomes the constructor of its name. */
    static <A> Indexed<Empty, A> of(DeBruijn<A> term) {
        return IndexedBuilder.narrow(term.interpret(new IndexedBuilder()));
    }

    /** The final term of a closed tree. */
    static <A> DeBruijn<A> toTerm(Indexed<Empty, A> tree) {
        return DeBruijn.of(tree::fold);
    }
}
