package dev.symantics.metad;

import static dev.symantics.metad.Kind.Named.TYPE;

import dev.symantics.ProblemKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks expressions, with one method for each typing rule. It is bidirectional: a rule is given the type that its
 * place expects if there is one, and passes that inward where it can. Only {@code pack}, {@code case} and {@code
 * tycase} cannot do without it.
 */
final class Checker {
    record Typed(Expr expr, Normal type) {}

    private static final Normal INT = Normal.of(Head.Rigid.INT);
    private static final Normal UNIT = Normal.of(Head.Rigid.UNIT);
    private static final String ARROW = Head.Rigid.ARROW.name();
    private static final String PAIR = Head.Rigid.PAIR.name();
    private static final String CODE = Head.Rigid.CODE.name();

    private final Globals globals;
    private final Normalizer normalizer;
    private final Budget budget;
    private final KindChecker kinds;
    private final Expectations types;
    private final MatchChecker matches;

    Checker(Globals globals, Normalizer normalizer, KindChecker kinds) {
        this.globals = globals;
        this.normalizer = normalizer;
        this.budget = normalizer.budget;
        this.kinds = kinds;
        this.types = new Expectations(globals, budget);
        this.matches = new MatchChecker(this, globals, normalizer, kinds, types);
    }

    Expr check(Raw.Expr raw, Normal expected, Context context) {
        return visit(raw, expected, context).expr();
    }

    Typed infer(Raw.Expr raw, Context context) {
        return visit(raw, null, context);
    }

    private Typed visit(Raw.Expr raw, @Nullable Normal expected, Context context) {
        budget.reach(raw.at());
        budget.terms.enter();
        Typed typed = switch (raw) {
            case Raw.Expr.Named e -> named(e.name(), context);
            case Raw.Expr.Literal e -> new Typed(new Expr.Literal(e.value()), INT);
            case Raw.Expr.Unit e -> new Typed(new Expr.Unit(), UNIT);
            case Raw.Expr.Add e -> add(e, context);
            case Raw.Expr.Pair e -> pair(e, expected, context);
            case Raw.Expr.Project e -> project(e, context);
            case Raw.Expr.Annotated e -> annotated(e, context);
            case Raw.Expr.Fn e -> fn(e, expected, context);
            case Raw.Expr.TypeFn e -> typeFn(e, expected, context);
            case Raw.Expr.Apply e -> apply(e, context);
            case Raw.Expr.Instantiate e -> instantiate(e, context);
            case Raw.Expr.Let e -> let(e, expected, context);
            case Raw.Expr.Pack e -> pack(e, needed(expected, "pack", e), context);
            case Raw.Expr.Open e -> open(e, expected, context);
            case Raw.Expr.Case e -> matches.onData(e, needed(expected, "case", e), context);
            case Raw.Expr.Tycase e -> matches.onType(e, needed(expected, "tycase", e), context);
            case Raw.Expr.Rep e -> rep(e, context);
            case Raw.Expr.Assert e -> assertion(e, context);
            case Raw.Expr.Cast e -> cast(e, context);
            case Raw.Expr.Bracket e -> bracket(e, expected, context);
            case Raw.Expr.Escape e -> escape(e, expected, context);
        };
        budget.terms.leave();
        if (expected == null) {
            return typed;
        }
        types.requireEqual(expected, typed.type(), raw.at(), context);
        return new Typed(typed.expr(), expected);
    }

    private Normal needed(@Nullable Normal expected, String keyword, Raw.Expr raw) {
        if (expected == null) {
            throw types.refuse(
                    "the type of this " + keyword + " must be stated: write (" + keyword + " ... : T)", raw.at());
        }
        return expected;
    }

    private Typed named(Name name, Context context) {
        Context.Local local = context.variables().find(name.text());
        if (local != null) {
            if (local.level() > context.level()) {
                throw types.refuse(
                        name.quoted() + " is bound at level " + local.level() + ", so it has no value yet at level "
                                + context.level(),
                        name.at());
            }
            return new Typed(local.variable(), local.type());
        }
        Expr.Fun function = globals.functions.get(name.text());
        if (function != null) {
            return new Typed(function, function.type);
        }
        Expr.Constructor constructor = globals.constructors.get(name.text());
        if (constructor != null) {
            return new Typed(constructor, constructor.type());
        }
        String message = context.types().find(name.text()) != null || globals.hasType(name.text())
                ? name.quoted() + " is a type, and a value is needed here; pass a type in [ ], or represent it with rep"
                : "there is no variable, function or constructor " + name.quoted();
        throw budget.refuse(ProblemKind.UNBOUND_VARIABLE, message, name.at());
    }

    private Typed add(Raw.Expr.Add add, Context context) {
        return new Typed(new Expr.Add(check(add.left(), INT, context), check(add.right(), INT, context)), INT);
    }

    private Typed pair(Raw.Expr.Pair pair, @Nullable Normal expected, Context context) {
        Normal.Applied parts = expected == null ? null : types.expected(expected, PAIR, "a pair", pair.at(), context);
        Typed left = visit(pair.left(), parts == null ? null : parts.argument(0), context);
        Typed right = visit(pair.right(), parts == null ? null : parts.argument(1), context);
        return new Typed(
                new Expr.Pair(left.expr(), right.expr()), Normal.of(Head.Rigid.PAIR, left.type(), right.type()));
    }

    private Typed project(Raw.Expr.Project project, Context context) {
        Typed pair = infer(project.pair(), context);
        Normal.Applied parts =
                types.found(pair.type(), PAIR, "a pair", project.pair().at(), context);
        return new Typed(new Expr.Project(project.isFirst(), pair.expr()), parts.argument(project.isFirst() ? 0 : 1));
    }

    private Typed annotated(Raw.Expr.Annotated annotated, Context context) {
        Type stated = kinds.check(annotated.type(), TYPE, context);
        Normal type = normalizer.evaluate(stated);
        return new Typed(new Expr.Annotated(check(annotated.body(), type, context), stated), type);
    }

    private Typed fn(Raw.Expr.Fn fn, @Nullable Normal expected, Context context) {
        Raw.ValueParameter parameter = fn.parameter();
        Type stated = kinds.check(parameter.type(), TYPE, context);
        Normal from = normalizer.evaluate(stated);
        Normal to = null;
        if (expected != null) {
            Normal.Applied arrow = types.expected(expected, ARROW, "a function", fn.at(), context);
            types.requireEqual(arrow.argument(0), from, parameter.type().at(), context);
            to = arrow.argument(1);
        }
        Expr.Variable variable = new Expr.Variable();
        Typed body = visit(fn.body(), to, context.with(parameter.name(), variable, from));
        return new Typed(
                new Expr.Fn(variable, stated, body.expr()),
                expected != null ? expected : Normal.of(Head.Rigid.ARROW, from, body.type()));
    }

    private Typed typeFn(Raw.Expr.TypeFn fn, @Nullable Normal expected, Context context) {
        Head.Variable variable = kinds.variable(fn.parameter());
        if (expected == null) {
            Typed body = infer(fn.body(), context.with(variable));
            return new Typed(
                    new Expr.TypeFn(variable, body.expr()),
                    new Normal.Bound(Binder.FORALL, variable, new Type.Computed(body.type()), Bindings.empty()));
        }
        Normal.Bound forall = types.expected(expected, Binder.FORALL, "a function of a type", fn.at(), context);
        kinds.requireEqual(
                forall.variable().kind(), variable.kind(), fn.parameter().name().at());
        Expr body = check(fn.body(), normalizer.instantiate(forall, Normal.of(variable)), context.with(variable));
        return new Typed(new Expr.TypeFn(variable, body), expected);
    }

    private Typed apply(Raw.Expr.Apply apply, Context context) {
        Typed function = infer(apply.function(), context);
        if (context.solution().resolve(function.type()) instanceof Normal.Bound forall
                && forall.binder() == Binder.FORALL) {
            throw types.refuse(
                    "a type in [ ] must come before this argument, since the function is of type "
                            + types.show(forall, context),
                    apply.argument().at());
        }
        Normal.Applied arrow = types.found(function.type(), ARROW, "a function", apply.at(), context);
        Expr argument = check(apply.argument(), arrow.argument(0), context);
        return new Typed(new Expr.Apply(apply.at(), function.expr(), argument), arrow.argument(1));
    }

    private Typed instantiate(Raw.Expr.Instantiate raw, Context context) {
        Typed function = infer(raw.function(), context);
        Normal.Bound forall = types.found(function.type(), Binder.FORALL, "a function of a type", raw.at(), context);
        Type argument = kinds.check(raw.argument(), forall.variable().kind(), context);
        return new Typed(
                new Expr.Instantiate(raw.at(), function.expr(), argument),
                normalizer.instantiate(forall, normalizer.evaluate(argument)));
    }

    private Typed let(Raw.Expr.Let let, @Nullable Normal expected, Context context) {
        Typed value = infer(let.value(), context);
        Expr.Variable variable = new Expr.Variable();
        Typed body = visit(let.body(), expected, context.with(let.name(), variable, value.type()));
        return new Typed(new Expr.Let(variable, value.expr(), body.expr()), body.type());
    }

    private Typed pack(Raw.Expr.Pack pack, Normal expected, Context context) {
        Normal.Bound exists = types.expected(expected, Binder.EXISTS, "a package", pack.at(), context);
        Type witness = kinds.check(pack.witness(), exists.variable().kind(), context);
        Expr body = check(pack.body(), normalizer.instantiate(exists, normalizer.evaluate(witness)), context);
        return new Typed(new Expr.Pack(witness, body, new Type.Computed(expected)), expected);
    }

    private Typed open(Raw.Expr.Open open, @Nullable Normal expected, Context context) {
        Typed packed = infer(open.packed(), context);
        Normal.Bound exists = types.found(
                packed.type(), Binder.EXISTS, "a package", open.packed().at(), context);
        Head.Variable witness =
                new Head.Variable(open.type().text(), exists.variable().kind());
        Expr.Variable variable = new Expr.Variable();
        Normal contents = normalizer.instantiate(exists, Normal.of(witness));
        Typed body = visit(open.body(), expected, context.with(witness).with(open.name(), variable, contents));
        return new Typed(
                new Expr.Open(witness, variable, packed.expr(), body.expr()),
                expected != null ? expected : without(witness, body.type(), open.type(), context));
    }

    /** The type of an {@code open}'s body, written so that it does not mention the opened variable. */
    private Normal without(Head.Variable witness, Normal type, Name name, Context context) {
        if (!Solution.empty(normalizer).mentions(type, witness::equals)) {
            return type;
        } else if (context.solution().mentions(type, witness::equals)) {
            throw types.refuse(
                    name.quoted() + " would escape from its open, in the type " + types.show(type, context), name.at());
        }
        return normalizer.evaluate(normalizer.quote(type, context.solution()::resolve));
    }

    private Typed rep(Raw.Expr.Rep rep, Context context) {
        KindChecker.Kinded stated = kinds.inductive(rep.type(), "rep", context);
        Normal type = normalizer.evaluate(stated.type());
        new Representations(context, types, budget).require(type, stated.kind(), rep.at());
        return new Typed(new Expr.Rep(stated.type()), Normal.of(Head.Rigid.representation(stated.kind()), type));
    }

    private Typed assertion(Raw.Expr.Assert assertion, Context context) {
        Typed left = infer(assertion.left(), context);
        Normal.Applied a = representation(left.type(), assertion.left().at(), context);
        Typed right = infer(assertion.right(), context);
        Normal.Applied b = representation(right.type(), assertion.right().at(), context);
        kinds.requireEqual(a.indexKind(), b.indexKind(), assertion.right().at());
        return new Typed(
                new Expr.Assert(assertion.at(), left.expr(), right.expr()),
                Normal.of(Head.Rigid.equality(a.indexKind()), a.argument(0), b.argument(0)));
    }

    Normal.Applied representation(Normal type, int at, Context context) {
        return types.found(type, Head.Rigid.R, "a representation", at, context);
    }

    private Typed cast(Raw.Expr.Cast cast, Context context) {
        Typed proof = infer(cast.proof(), context);
        Normal.Applied eq = types.found(
                proof.type(), Head.Rigid.EQ, "a proof of Eq", cast.proof().at(), context);
        Type stated = kinds.check(cast.family(), new Kind.Arrow(eq.indexKind(), TYPE), context);
        Normal family = normalizer.evaluate(stated);
        Expr body = check(cast.body(), normalizer.apply(family, List.of(eq.argument(0))), context);
        return new Typed(new Expr.Cast(stated, proof.expr(), body), normalizer.apply(family, List.of(eq.argument(1))));
    }

    private Typed bracket(Raw.Expr.Bracket bracket, @Nullable Normal expected, Context context) {
        Normal inside = expected == null
                ? null
                : types.expected(expected, CODE, "code", bracket.at(), context).argument(0);
        Typed body = visit(bracket.body(), inside, context.shifted(1));
        return new Typed(new Expr.Bracket(bracket.at(), body.expr()), Normal.of(Head.Rigid.CODE, body.type()));
    }

    private Typed escape(Raw.Expr.Escape escape, @Nullable Normal expected, Context context) {
        if (context.level() == 0) {
            throw types.refuse("an escape must stand inside brackets, and this one is at level 0", escape.at());
        }
        Context below = context.shifted(-1);
        Typed code = visit(escape.body(), expected == null ? null : Normal.of(Head.Rigid.CODE, expected), below);
        return new Typed(
                new Expr.Escape(code.expr()), codeOf(code.type(), escape.body().at(), below));
    }

    /** The {@code T} of a type that must be {@code Code T}. */
    Normal codeOf(Normal type, int at, Context context) {
        return types.found(type, CODE, "code", at, context).argument(0);
    }
}
