package dev.symantics.tdpe;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Term;
import dev.symantics.base.LamSym;
import dev.symantics.type.Type;

/**
 * Normalization by evaluation, to beta-normal, eta-long form at the term's type. Terms that differ only by the beta and
 * eta laws come out the same.
 *
 * {@snippet :
 * Normalize.apply(SYMANTICS.term(s -> s.let(s.lit(1), x -> s.add(x, x))));   // (1 + 1)
 * }
 *
 * <p>Every form but {@code lam} and {@code app} stays in place, with its parts normalized: nothing is computed, and
 * {@code fix} is not unrolled. Arguments are substituted by name, so a failure that is never used is dropped, and a form
 * that is not pure may be repeated.
 */
public final class Normalize {
    private Normalize() {}

    public static <L, A> Term<L, A> apply(Term<L, A> term) {
        return apply(term, Limits.DEFAULT);
    }

    /**
     * The normal form, within limits. The size limit bounds the work as well as the result, since either can be
     * exponential. A step is one beta reduction.
     */
    public static <L, A> Term<L, A> apply(Term<L, A> term, Limits limits) {
        Lang<L> language = term.language();
        if (!language.includes(LamSym.class)) {
            return language.build(limits, term::interpret);
        }
        Type<A> type = typeOf(term);
        // Expanding first would spell out the types of redexes too, which can be exponential when the result is not.
        Term<L, A> reduced = language.build(limits, target -> Nbe.reduce(term, target, limits));
        Term<L, A> expanded = Eta.expand(reduced, type, limits);
        // What was dropped may have been all that decided a type, so the result is held to the term's own.
        return expanded.as(type).getOrElseThrow(Problem::exception);
    }

    @SuppressWarnings("unchecked") // a term has its own type, though that may be more general than A
    private static <A> Type<A> typeOf(Term<?, A> term) {
        return (Type<A>) term.type();
    }
}
