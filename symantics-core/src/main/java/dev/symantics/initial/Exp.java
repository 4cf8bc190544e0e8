package dev.symantics.initial;

import static dev.symantics.base.ExpSymLang.EXP_SYM;

import dev.symantics.Kind;
import dev.symantics.Term;
import dev.symantics.base.ExpSym;

/** The terms of {@link ExpSym} as data. A tree is the {@code repr} of the interpreter that builds it. */
public sealed interface Exp extends Kind<Exp, Long> {
    /** An integer. */
    record Lit(long n) implements Exp {}

    /** A negation. */
    record Neg(Exp a) implements Exp {}

    /** A sum. */
    record Add(Exp a, Exp b) implements Exp {}

    /** The paper's {@code initialize}: each form becomes the constructor of its name. */
    static Exp of(Term<? super ExpSym<?>, Long> term) {
        return (Exp) EXP_SYM.interpret(term, new ExpSym<Exp>() {
            @Override
            public Exp lit(long n) {
                return new Lit(n);
            }

            @Override
            public Exp neg(Kind<Exp, Long> a) {
                return new Neg((Exp) a);
            }

            @Override
            public Exp add(Kind<Exp, Long> a, Kind<Exp, Long> b) {
                return new Add((Exp) a, (Exp) b);
            }
        });
    }

    /** The paper's {@code finalize}: each constructor becomes the form of its name. */
    default Term<ExpSym<?>, Long> toTerm() {
        return EXP_SYM.term(this::fold);
    }

    private <R> Kind<R, Long> fold(ExpSym<R> s) {
        return switch (this) {
            case Lit(long n) -> s.lit(n);
            case Neg(Exp a) -> s.neg(a.fold(s));
            case Add(Exp a, Exp b) -> s.add(a.fold(s), b.fold(s));
        };
    }
}
