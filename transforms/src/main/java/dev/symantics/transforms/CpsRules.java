package dev.symantics.transforms;

import dev.symantics.Any;
import dev.symantics.Kind;
import dev.symantics.transforms.Continuations.Nature;
import dev.symantics.transforms.Continuations.Value;
import dev.symantics.transforms.Cps.Answer;
import java.util.function.Function;

/**
 * What the CPS rule of a form is built from. A {@code Kind<Cps, A>} is a term of the source, and a {@code Kind<Any, A>}
 * is code of the result, written with the instances of {@link Cps#target}. The value of a term of type {@code A} is
 * code of type {@link Translated Translated&lt;A&gt;}, so javac checks the rule.
 *
 * <p>For example, {@code atZero(f)} calls {@code f} on 0. Once {@code f} has the value {@code g}, which takes a
 * continuation after its argument, the rule is {@code g 0 k}. The mistaken {@code k (g 0)} does not compile.
 *
 * {@snippet :
 * rules.computation(k -> rules.evaluate(f, g -> s.app(s.app(asFunction(g), ofBase(INT, s.lit(0))), k)))
 * }
 */
public final class CpsRules {
    private final Cps cps;
    private final Continuations emit;

    CpsRules(Cps cps, Continuations emit) {
        this.cps = cps;
        this.emit = emit;
    }

    /** A term, given by what it does with its continuation. That is a variable, and may be used in many places. */
    public <A> Kind<Cps, A> computation(Function<Kind<Any, Function<Translated<A>, Answer>>, Kind<Any, Answer>> rule) {
        return (Cps.Computation<A>) k -> emit.joined(k, named -> rule.apply(Cps.typed(named)));
    }

    /** Evaluates a term, and hands its value to a continuation that is a variable of the result. */
    public <A> Kind<Any, Answer> jump(Kind<Cps, A> term, Kind<Any, Function<Translated<A>, Answer>> k) {
        return cps.run(term, emit.named(k));
    }

    /**
     * Evaluates a term, and goes on with an expression for its value. The expression may have an effect, so the rest
     * must use it once, and before anything else. Otherwise use {@link #name}.
     */
    public <A> Kind<Any, Answer> evaluate(
            Kind<Cps, A> term, Function<Kind<Any, Translated<A>>, Kind<Any, Answer>> rest) {
        return cps.run(term, value -> rest.apply(Cps.typed(value.code())));
    }

    /** Evaluates a term, and goes on with a variable for its value, which the rest may use at any time or never. */
    public <A> Kind<Any, Answer> name(Kind<Cps, A> term, Function<Kind<Any, Translated<A>>, Kind<Any, Answer>> rest) {
        return cps.run(term, value -> emit.let(value, variable -> rest.apply(Cps.typed(variable.code()))));
    }

    /** The term that gives a variable or a constant of the result, as the body of a binder needs for its variable. */
    public <A> Kind<Cps, A> variable(Kind<Any, Translated<A>> code) {
        return Cps.returning(new Value(code, Nature.VARIABLE));
    }
}
