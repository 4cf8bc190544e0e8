package dev.symantics.machines;

import dev.symantics.Any;
import dev.symantics.Kind;
import dev.symantics.Term;
import dev.symantics.type.Type;
import java.util.Collections;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Terms that go on for long in one direction. Each has the value {@link #LENGTH}. */
public enum Chain {
    LEFT_SUM(s -> repeat(s.lit(0), e -> s.add(e, s.lit(1)))),
    RIGHT_SUM(s -> repeat(s.lit(0), e -> s.add(s.lit(1), e))),
    NEGATION(s -> repeat(s.lit(Chain.LENGTH), s::neg)),
    PRODUCT(s -> repeat(s.lit(Chain.LENGTH), e -> s.mul(e, s.lit(1)))),
    THEN(s -> repeat(s.lit(Chain.LENGTH), e -> s.if_(s.bool(true), e, s.lit(0)))),
    CONNECTIVE(s -> s.if_(repeat(s.bool(true), e -> s.and(e, s.bool(true))), s.lit(Chain.LENGTH), s.lit(0))),
    ARGUMENT(s -> s.let(s.lam(Type.INT, x -> s.add(x, s.lit(1))), f -> repeat(s.lit(0), e -> s.app(f, e)))),
    FIX(s -> nested(Chain.LENGTH, s.lit(Chain.LENGTH), (e, rest) -> s.fix(self -> rest.apply(e)))),
    /** Each body reads the nearest variable and the farthest. */
    LET(s -> s.let(s.lit(1), one -> nested(Chain.LENGTH, s.lit(0), (e, rest) -> s.let(s.add(e, one), rest)))),
    ON_DEMAND(s -> repeat(s.lit(Chain.LENGTH), e -> s.orElse(e, s.lit(0)))),
    BINDER(s -> nested(Chain.LENGTH, s.lit(0), (e, rest) -> s.sum(s.lit(1), i -> s.add(i, rest.apply(e))))),
    LIST(s -> s.add(s.digits(Collections.nCopies(Chain.LENGTH, s.lit(0))), s.lit(Chain.LENGTH)));

    public static final int LENGTH = 100_000;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Extra<Any>, Kind<Any, Long>> body;

    Chain(Function<Extra<Any>, Kind<Any, Long>> body) {
        this.body = body;
    }

    public Term<Extra<?>, Long> term() {
        return ExtraLang.EXTRA.term(body);
    }

    /** So many binders, each of which is given a term and the means to go on from one. */
    public static <A> Kind<Any, A> nested(
            int count,
            Kind<Any, A> start,
            BiFunction<Kind<Any, A>, Function<Kind<Any, A>, Kind<Any, A>>, Kind<Any, A>> binder) {
        return count == 0 ? start : binder.apply(start, e -> nested(count - 1, e, binder));
    }

    private static <A> Kind<Any, A> repeat(Kind<Any, A> start, UnaryOperator<Kind<Any, A>> link) {
        Kind<Any, A> term = start;
        for (int i = 0; i < LENGTH; i++) {
            term = link.apply(term);
        }
        return term;
    }
}
