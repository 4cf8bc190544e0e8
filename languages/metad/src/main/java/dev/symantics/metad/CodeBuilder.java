package dev.symantics.metad;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Builds one piece of code: from the body of a bracket, or from a value.
 *
 * <p>Where {@code k} is 2 and {@code a} is {@code Int}, the bracket {@code <fn (x:a) => k + ~(f <x>)>} is copied as
 * {@code fn (y:Int) => 2 + _}. The binder is new, so that no splice can capture it, and the value of {@code k} is
 * written out as an expression. The gap is left for the machine, which evaluates {@code f <x>} in an environment where
 * {@code x} stands for {@code y}. So the copying never calls the machine, and a generator may recurse as deep as any
 * function.
 */
final class CodeBuilder {
    /** An escape to evaluate, and where its result goes. */
    record Gap(Expr escape, Env env, Expr.Splice splice) {}

    private final Normalizer normalizer;
    private final Budget budget;
    private final int at;
    private final Queue<Gap> gaps = new ArrayDeque<>(2);
    private long forms;

    /** {@code at} is the place for the forms that are made from values. */
    CodeBuilder(Normalizer normalizer, int at) {
        this.normalizer = normalizer;
        this.budget = normalizer.budget;
        this.at = at;
    }

    /** The first gap that is not yet filled. */
    @Nullable
    Gap nextGap() {
        return gaps.peek();
    }

    void fillGap(Value.Code code) {
        count(code.forms());
        gaps.remove().splice().fill(code.body());
    }

    /** How many forms the code has so far. */
    long forms() {
        return forms;
    }

    /** Copies an expression that stands inside {@code level} brackets. */
    Expr copy(Expr expr, Env env, int level) {
        if (expr instanceof Expr.Splice splice) {
            return copy(splice.code(), env, level);
        } else if (expr instanceof Expr.Variable variable) {
            return persist(env.get(variable));
        } else if (expr instanceof Expr.Escape(Expr body) && level == 1) {
            Gap gap = new Gap(body, env, new Expr.Splice());
            gaps.add(gap);
            return gap.splice();
        }
        enter();
        Expr copy = switch (expr) {
            case Expr.Bracket e -> new Expr.Bracket(e.at(), copy(e.body(), env, level + 1));
            case Expr.Escape e -> new Expr.Escape(copy(e.body(), env, level - 1));
            case Expr.Rep e -> new Expr.Rep(type(e.type(), env));
            case Expr.Annotated e -> new Expr.Annotated(copy(e.body(), env, level), type(e.type(), env));
            case Expr.Fn e -> {
                Expr.Variable x = new Expr.Variable();
                yield new Expr.Fn(x, type(e.type(), env), copy(e.body(), rename(env, e.variable(), x), level));
            }
            case Expr.TypeFn e -> {
                Head.Variable a = e.variable().fresh();
                yield new Expr.TypeFn(a, copy(e.body(), env.with(e.variable(), Normal.of(a)), level));
            }
            case Expr.Strict e -> copyRest(e, copy(e.first(), env, level), env, level);
            default -> expr; // a constant, which has no parts
        };
        budget.terms.leave();
        return copy;
    }

    private Expr copyRest(Expr.Strict expr, Expr first, Env env, int level) {
        return switch (expr) {
            case Expr.Add e -> new Expr.Add(first, copy(e.second(), env, level));
            case Expr.Pair e -> new Expr.Pair(first, copy(e.second(), env, level));
            case Expr.Apply e -> new Expr.Apply(e.at(), first, copy(e.second(), env, level));
            case Expr.Assert e -> new Expr.Assert(e.at(), first, copy(e.second(), env, level));
            case Expr.Project e -> new Expr.Project(e.isFirst(), first);
            case Expr.Instantiate e -> new Expr.Instantiate(e.at(), first, type(e.argument(), env));
            case Expr.Pack e -> new Expr.Pack(type(e.witness(), env), first, type(e.type(), env));
            case Expr.Cast e -> new Expr.Cast(type(e.family(), env), first, copy(e.body(), env, level));
            case Expr.Let e -> {
                Expr.Variable x = new Expr.Variable();
                yield new Expr.Let(x, first, copy(e.body(), rename(env, e.variable(), x), level));
            }
            case Expr.Open e -> {
                Head.Variable a = e.witness().fresh();
                Expr.Variable x = new Expr.Variable();
                Env inside = rename(env.with(e.witness(), Normal.of(a)), e.variable(), x);
                yield new Expr.Open(a, x, first, copy(e.body(), inside, level));
            }
            case Expr.Match e -> {
                List<Expr.Arm> arms = new ArrayList<>();
                for (Expr.Arm arm : e.arms()) {
                    arms.add(copy(arm, env, level));
                }
                yield new Expr.Match(e.at(), e.isTycase(), first, type(e.matched(), env), arms, type(e.type(), env));
            }
        };
    }

    private Expr.Arm copy(Expr.Arm arm, Env env, int level) {
        count(arm.types().size() + arm.fields().size());
        Env inside = env;
        List<Head.Variable> types = new ArrayList<>();
        for (Head.Variable type : arm.types()) {
            types.add(type.fresh());
            inside = inside.with(type, Normal.of(types.getLast()));
        }
        List<Expr.Variable> fields = new ArrayList<>();
        for (Expr.Variable field : arm.fields()) {
            fields.add(new Expr.Variable());
            inside = rename(inside, field, fields.getLast());
        }
        return new Expr.Arm(
                arm.constructor(), types, fields, type(arm.makes(), inside), copy(arm.body(), inside, level));
    }

    /**
     * An expression that has this value. A closure is written out too, since it may hold code with a variable of an
     * enclosing bracket, which must stay in reach of that variable's binder. It has no escape outside its own brackets,
     * so it leaves no gap.
     */
    Expr persist(Value value) {
        enter();
        Expr expr = switch (value) {
            case Value.Later v -> v.variable();
            case Value.Int v -> new Expr.Literal(v.value());
            case Value.Unit v -> new Expr.Unit();
            case Value.Pair v -> new Expr.Pair(persist(v.left()), persist(v.right()));
            case Value.Rep v -> rep(v.type());
            case Value.Proof v -> new Expr.Assert(at, rep(v.type()), rep(v.type()));
            case Value.Bare v -> v.constructor();
            case Value.WithType v -> new Expr.Instantiate(at, persist(v.rest()), new Type.Computed(v.type()));
            case Value.WithField v -> new Expr.Apply(at, persist(v.rest()), persist(v.field()));
            case Value.Packed v ->
                new Expr.Pack(
                        new Type.Computed(v.witness()),
                        persist(v.contents()),
                        new Type.Computed(normalizer.evaluate(v.type(), v.scope())));
            case Value.Code v -> {
                count(v.forms());
                yield new Expr.Bracket(at, v.body());
            }
            case Value.Closure v -> copy(v.function(), v.env(), 1);
        };
        budget.terms.leave();
        return expr;
    }

    private static Expr rep(Normal type) {
        return new Expr.Rep(new Type.Computed(type));
    }

    private static Env rename(Env env, Expr.Variable old, Expr.Variable fresh) {
        return env.with(old, new Value.Later(fresh));
    }

    private Type type(Type type, Env env) {
        return new Type.Computed(normalizer.evaluate(type, env.types()));
    }

    private void enter() {
        budget.terms.enter();
        budget.step();
        count(1);
    }

    private void count(long more) {
        forms += more;
        if (forms > budget.limits.maxForms()) {
            throw budget.limits.tooManyForms().exception();
        }
    }
}
