package dev.symantics.transforms;

import dev.symantics.Any;
import dev.symantics.Depth;
import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.base.ExpSym;
import dev.symantics.base.ExpSymForms;
import dev.symantics.base.LamSym;
import dev.symantics.base.Symantics;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.transforms.Continuations.Continuation;
import dev.symantics.transforms.Continuations.Nature;
import dev.symantics.transforms.Continuations.Value;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/**
 * The transform to continuation-passing style, by value and left to right. A term is represented as a function of its
 * continuation. The ordinary transform writes that function into the result at every form; the one-pass transform
 * applies it on the spot, and so leaves no administrative redex. They share every other rule.
 *
 * {@snippet :
 * Term<Pcf<?>, Function<Function<Long, Long>, Long>> cps = Cps.onePass(term, CpsType.base(Type.INT, Type.INT));
 * // (1 + 2) becomes (\x0 -> (x0 (1 + 2)))
 * }
 *
 * <p>A form of yours passes through if it is strict and its types mention no function. Any other needs an instance, or
 * it is refused by name. Build the instance from {@link #rules}, and javac checks it. The result is checked again when
 * it is made, and a rule that is ill typed is reported by the name of its form.
 */
public final class Cps implements Interpreter<Cps>, Symantics<Cps> {
    /** The type of answers, about which no rule may know anything. */
    public enum Answer {}

    /** The representation. */
    @FunctionalInterface
    interface Computation<A> extends Kind<Cps, A> {
        Kind<Any, Answer> then(Continuation k);
    }

    /** A term that calls no function: it gives its continuation one expression, and emits nothing around it. */
    @FunctionalInterface
    private interface Simple<A> extends Computation<A> {}

    private final class Lambda<A, B> implements Simple<Function<A, B>> {
        private final Function<Kind<Cps, A>, Kind<Cps, B>> body;

        Lambda(Function<Kind<Cps, A>, Kind<Cps, B>> body) {
            this.body = body;
        }

        Kind<Cps, B> at(Value x) {
            return body.apply(returning(x));
        }

        Kind<Any, ?> code() {
            return emit.lam(x -> suspend(at(Value.variable(x))));
        }

        @Override
        public Kind<Any, Answer> then(Continuation k) {
            return k.apply(new Value(code(), Nature.TOTAL));
        }
    }

    private final Interpreter<Any> target;
    private final Continuations emit;
    private final boolean onePass;
    private final ExpSym<Cps> exp = ExpSymForms.instance(total());

    private Cps(Interpreter<Any> target, boolean onePass) {
        this.target = target;
        this.emit = new Continuations(target);
        this.onePass = onePass;
    }

    /** Plotkin's transform, at the type that a witness gives. */
    public static <L extends LamSym<?>, A, T, W> Term<L, Function<Function<T, W>, W>> ordinary(
            Term<L, A> term, CpsType<A, T, W> witness) {
        return ordinary(term, witness, Limits.DEFAULT);
    }

    public static <L extends LamSym<?>, A, T, W> Term<L, Function<Function<T, W>, W>> ordinary(
            Term<L, A> term, CpsType<A, T, W> witness, Limits limits) {
        return transform(term, false, witness.ofTerm(), limits);
    }

    /** Plotkin's transform, for a term whose type is known only at run time. The answer type is left open. */
    public static <L extends LamSym<?>> Term<L, ?> ordinary(Term<L, ?> term) {
        return ordinary(term, Limits.DEFAULT);
    }

    public static <L extends LamSym<?>> Term<L, ?> ordinary(Term<L, ?> term, Limits limits) {
        return Depth.run(() -> transform(term, false, CpsType.ofTerm(term.type()), limits));
    }

    /** Danvy and Filinski's transform, at the type that a witness gives. */
    public static <L extends LamSym<?>, A, T, W> Term<L, Function<Function<T, W>, W>> onePass(
            Term<L, A> term, CpsType<A, T, W> witness) {
        return onePass(term, witness, Limits.DEFAULT);
    }

    public static <L extends LamSym<?>, A, T, W> Term<L, Function<Function<T, W>, W>> onePass(
            Term<L, A> term, CpsType<A, T, W> witness, Limits limits) {
        return transform(term, true, witness.ofTerm(), limits);
    }

    /**
     * Danvy and Filinski's transform, for a term whose type is known only at run time. The answer type is left open.
     */
    public static <L extends LamSym<?>> Term<L, ?> onePass(Term<L, ?> term) {
        return onePass(term, Limits.DEFAULT);
    }

    public static <L extends LamSym<?>> Term<L, ?> onePass(Term<L, ?> term, Limits limits) {
        return Depth.run(() -> transform(term, true, CpsType.ofTerm(term.type()), limits));
    }

    private static <L, T> Term<L, T> transform(Term<L, ?> term, boolean onePass, Type<T> type, Limits limits) {
        Function<Interpreter<Any>, Cps> transform = target -> new Cps(target, onePass);
        return Depth.run(() -> {
            Term<L, ?> result = term.language().build(limits, target -> {
                Cps cps = transform.apply(target);
                return cps.suspend(term.interpret(cps));
            });
            return result.as(type)
                    .getOrElseThrow(clash -> CpsBlame.wrongRule(term, transform, limits)
                            .orElse(clash)
                            .exception());
        });
    }

    @Override
    public Kind<Cps, Long> lit(long n) {
        return exp.lit(n);
    }

    @Override
    public Kind<Cps, Long> neg(Kind<Cps, Long> a) {
        return exp.neg(a);
    }

    @Override
    public Kind<Cps, Long> add(Kind<Cps, Long> a, Kind<Cps, Long> b) {
        return exp.add(a, b);
    }

    @Override
    public <A, B> Kind<Cps, Function<A, B>> lam(Function<Kind<Cps, A>, Kind<Cps, B>> body) {
        return new Lambda<>(body);
    }

    @Override
    public <A, B> Kind<Cps, B> app(Kind<Cps, Function<A, B>> function, Kind<Cps, A> argument) {
        if (onePass && function instanceof Lambda<A, B> let) {
            return (Computation<B>) k -> run(argument, value -> emit.let(value, x -> run(let.at(x), k)));
        }
        return (Computation<B>) k -> inOrder(
                List.of(function, argument),
                values -> emit.app(
                        emit.app(values.getFirst().code(), values.getLast().code()), emit.reify(k)));
    }

    /** Any other form evaluates its arguments, and hands its own result on. It may fail or have an effect. */
    @Override
    public <A> Kind<Cps, A> node(Form form, List<Argument<Cps>> arguments) {
        return strict(form, arguments, Nature.EFFECTFUL);
    }

    /** For instances: the rule for strict forms that are pure and cannot fail, whose results need not be named. */
    public Interpreter<Cps> total() {
        return new Interpreter<>() {
            @Override
            public <A> Kind<Cps, A> node(Form form, List<Argument<Cps>> arguments) {
                return strict(form, arguments, Nature.TOTAL);
            }
        };
    }

    /** For instances: the interpreter that receives the result. */
    public Interpreter<Any> target() {
        return target;
    }

    /** For instances: the parts of a rule that javac checks. */
    public CpsRules rules() {
        return new CpsRules(this, emit);
    }

    /**
     * As {@link CpsRules#computation}, but the code of the result keeps its type in the source. That is wrong for
     * functions, where javac then accepts wrong rules and refuses right ones. Prefer {@link #rules}.
     */
    public <A> Kind<Cps, A> computation(Function<Kind<Any, Function<A, Answer>>, Kind<Any, Answer>> rule) {
        return rules().computation(k -> rule.apply(typed(k)));
    }

    /** As {@link CpsRules#jump}, with the looser types of {@link #computation}. */
    public <A> Kind<Any, Answer> jump(Kind<Cps, A> term, Kind<Any, Function<A, Answer>> k) {
        return rules().jump(term, typed(k));
    }

    /** As {@link CpsRules#evaluate}, with the looser types of {@link #computation}. */
    public <A> Kind<Any, Answer> evaluate(Kind<Cps, A> term, Function<Kind<Any, A>, Kind<Any, Answer>> rest) {
        return rules().evaluate(term, value -> rest.apply(typed(value)));
    }

    /**
     * For instances: a form with one binder, whose variable stands for the whole term again. A recursive function stays
     * one. Any other fixed point becomes that of a computation, which each use of the variable runs.
     */
    public <A> Kind<Cps, A> recursive(Form fix, Function<Kind<Cps, A>, Kind<Cps, A>> body) {
        return (Computation<A>) k -> {
            if (body.apply(Cps.<A>unused()) instanceof Lambda<?, ?>) {
                Kind<Any, ?> function =
                        emit.bind(fix, self -> ((Lambda<?, ?>) body.apply(returning(Value.variable(self)))).code());
                return k.apply(new Value(function, Nature.TOTAL));
            }
            return this.<A>resume(emit.bind(fix, self -> suspend(body.apply(resume(self)))))
                    .then(k);
        };
    }

    Continuations emit() {
        return emit;
    }

    /**
     * Evaluates a term and goes on. This is the one rule in which the transforms differ: for {@code 1} and a
     * continuation {@code k}, the ordinary one writes {@code (\c -> c 1) k}, and the one-pass one writes {@code k 1}.
     */
    Kind<Any, Answer> run(Kind<Cps, ?> term, Continuation k) {
        return onePass ? ((Computation<?>) term).then(k) : emit.app(suspend(term), emit.reify(k));
    }

    /** A term as a function of its continuation, in the result. */
    Kind<Any, ?> suspend(Kind<Cps, ?> term) {
        return emit.lam(k -> ((Computation<?>) term).then(emit.named(k)));
    }

    /** The converse of {@link #suspend}: the term that hands its continuation to some code of the result. */
    <A> Computation<A> resume(Kind<Any, ?> suspended) {
        return k -> emit.app(suspended, emit.reify(k));
    }

    static <A> Kind<Cps, A> returning(Value value) {
        return (Simple<A>) k -> k.apply(value);
    }

    /** A variable for a body that is built only to see whether it is a lambda, and is never run. */
    private static <A> Simple<A> unused() {
        return k -> {
            throw new IllegalStateException("a body was run that was only to be looked at");
        };
    }

    private <A> Kind<Cps, A> strict(Form form, List<Argument<Cps>> arguments, Nature own) {
        FirstOrder.require(form);
        List<Kind<Cps, ?>> operands = FirstOrder.operands(arguments);
        Computation<A> computation = k -> inOrder(operands, values -> {
            Iterator<Value> next = values.iterator();
            Kind<Any, ?> code = form.call(
                    target, Argument.map(arguments, term -> next.next().code(), variable -> unused()));
            boolean effectful = values.stream().anyMatch(value -> value.nature() == Nature.EFFECTFUL);
            return k.apply(new Value(code, effectful ? Nature.EFFECTFUL : own));
        });
        return lastCall(operands) < 0 ? (Simple<A>) computation::then : computation;
    }

    /**
     * Evaluates terms from left to right. In {@code ask(1) + f 2} the sum is written inside the continuation of
     * {@code f}, so {@code ask(1)} would run after the call. So a value with an effect gets a {@code let} if a call
     * follows it.
     */
    private Kind<Any, Answer> inOrder(List<Kind<Cps, ?>> terms, Function<List<Value>, Kind<Any, Answer>> rest) {
        return inOrder(terms, lastCall(terms), new ArrayList<>(terms.size()), rest);
    }

    private Kind<Any, Answer> inOrder(
            List<Kind<Cps, ?>> terms, int lastCall, List<Value> done, Function<List<Value>, Kind<Any, Answer>> rest) {
        if (done.size() == terms.size()) {
            return rest.apply(done);
        }
        return run(terms.get(done.size()), new Continuation() {
            @Override
            public Kind<Any, Answer> apply(Value value) {
                if (value.nature() == Nature.EFFECTFUL && done.size() < lastCall) {
                    return emit.let(value, this);
                }
                done.add(value);
                return inOrder(terms, lastCall, done, rest);
            }
        });
    }

    private static int lastCall(List<Kind<Cps, ?>> terms) {
        int last = terms.size() - 1;
        while (last >= 0 && terms.get(last) instanceof Simple<?>) {
            last--;
        }
        return last;
    }

    @SuppressWarnings("unchecked") // Code is kept without its type inside the pass; the whole result is checked.
    static <A> Kind<Any, A> typed(Kind<Any, ?> code) {
        return (Kind<Any, A>) code;
    }
}
