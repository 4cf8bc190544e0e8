package dev.symantics.metad;

import static dev.symantics.metad.Kind.Named.TYPE;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Checks a whole program. Families and functions are all named before any is looked into, so they may mention each
 * other in any order. A kind sees only the kinds above it, and a type function only the type functions above it, since
 * a cycle among those could make a type compute for ever.
 */
final class DeclarationChecker {
    /** A checked program: its names, and its functions and queries in the order in which they were written. */
    record Checked(Globals globals, List<Entry> entries) {}

    sealed interface Entry {
        int at();
    }

    record Definition(int at, Expr.Fun function) implements Entry {}

    /** An expression at the top of the program. If it runs code, {@code type} is that of the code's result. */
    record Query(int at, boolean runsCode, Expr body, Normal type) implements Entry {}

    private final List<Raw.Declaration> program;
    private final Budget budget;
    private final Globals globals = new Globals();
    private final Normalizer normalizer;
    private final KindChecker kinds;
    private final Checker checker;
    private final Context top;

    private DeclarationChecker(List<Raw.Declaration> program, Budget budget) {
        this.program = program;
        this.budget = budget;
        this.normalizer = new Normalizer(budget);
        this.kinds = new KindChecker(globals, budget);
        this.checker = new Checker(globals, normalizer, kinds);
        this.top = Context.empty(normalizer);
    }

    static Checked check(List<Raw.Declaration> program, Budget budget) {
        return new DeclarationChecker(program, budget).program();
    }

    private Checked program() {
        each(Raw.InductiveKind.class, this::inductiveKind);
        each(Raw.Family.class, this::familyName);
        each(Raw.TypeFunction.class, this::typeFunction);
        each(Raw.Family.class, family -> family.constructors().forEach(one -> constructor(family.name(), one)));
        each(Raw.Fun.class, this::signature);
        List<Entry> entries = new ArrayList<>();
        for (Raw.Declaration declaration : program) {
            if (declaration instanceof Raw.Fun fun) {
                entries.add(definition(fun));
            } else if (declaration instanceof Raw.Query query) {
                entries.add(query(query));
            }
        }
        return new Checked(globals, entries);
    }

    private <D extends Raw.Declaration> void each(Class<D> sort, Consumer<D> check) {
        program.stream().filter(sort::isInstance).map(sort::cast).forEachOrdered(check);
    }

    private void inductiveKind(Raw.InductiveKind declared) {
        Name name = declared.name();
        requireNew(name, "kind", globals.kinds.containsKey(name.text()));
        List<Head.Rigid> constructors = new ArrayList<>();
        globals.kinds.put(name.text(), constructors);
        for (Raw.KindConstructor constructor : declared.constructors()) {
            constructor.parts().forEach(part -> requirePositive(part, name, false));
            List<Kind> parts = constructor.parts().stream().map(kinds::kind).toList();
            Head.Rigid head =
                    new Head.Rigid(constructor.name().text(), Kind.arrows(parts, new Kind.Named(name.text())));
            declare(constructor.name(), head);
            constructors.add(head);
        }
    }

    /** With {@code kind D = Fold (D -> D)}, types would be the untyped lambda calculus, and could loop. */
    private void requirePositive(Raw.Kind part, Name declared, boolean isParameter) {
        switch (part) {
            case Raw.Kind.Arrow(Raw.Kind from, Raw.Kind to) -> {
                requirePositive(from, declared, true);
                requirePositive(to, declared, isParameter);
            }
            case Raw.Kind.Named(Name name) -> {
                if (isParameter && name.text().equals(declared.text())) {
                    throw refuse(name.quoted() + " cannot stand left of an arrow in its own constructor", name);
                } else if (!globals.kinds.containsKey(name.text())) {
                    throw budget.refuse(
                            ProblemKind.UNBOUND_VARIABLE,
                            "there is no kind " + name.quoted() + " above this one",
                            name.at());
                }
            }
        }
    }

    private void familyName(Raw.Family family) {
        budget.reach(family.name().at());
        Kind kind = kinds.kind(family.kind());
        if (!kind.result().equals(TYPE)) {
            throw refuse("the kind of a family must end in Type", family.name());
        }
        declare(family.name(), new Head.Rigid(family.name().text(), kind));
        globals.families.add(family.name().text());
    }

    private void typeFunction(Raw.TypeFunction declared) {
        Name name = declared.name();
        Kind kind = kinds.kind(declared.kind());
        if (!(kind instanceof Kind.Arrow(Kind.Named from, Kind to) && from.isInductive())) {
            throw refuse("the first argument of a type function must be of an inductive kind", name);
        }
        Head.Function function = new Head.Function(name.text(), kind);
        declare(name, function);
        for (Raw.Clause clause : declared.clauses()) {
            Name constructor = clause.constructor();
            List<Head.Variable> parts = kinds.pattern(from, constructor, clause.parts());
            requireNew(constructor, "clause for", function.clauses.containsKey(constructor.text()));
            Context inside = top;
            for (Head.Variable part : parts) {
                inside = inside.with(part);
            }
            Type body = kinds.inClause(function, parts).check(clause.body(), to, inside);
            function.clauses.put(constructor.text(), new Head.Function.Clause(parts, body));
        }
        for (Head.Rigid constructor : globals.kinds.getOrDefault(from.name(), List.of())) {
            if (!function.clauses.containsKey(constructor.name())) {
                throw refuse(name.quoted() + " has no clause for " + Problem.quote(constructor.name()), name);
            }
        }
    }

    private void constructor(Name family, Raw.DataConstructor declared) {
        Name name = declared.name();
        requireNew(name, "function or constructor", globals.hasValue(name.text()));
        Normal type = normalizer.evaluate(kinds.check(declared.type(), TYPE, top));
        Signature signature = Signature.of(type, normalizer, List.of());
        if (!(signature.result() instanceof Normal.Applied result
                && result.head().name().equals(family.text())
                && result.head() instanceof Head.Rigid)) {
            throw refuse("the type of " + name.quoted() + " must end in its family, " + family.quoted(), name);
        }
        globals.constructors.put(name.text(), new Expr.Constructor(name.text(), family.text(), type));
    }

    private void signature(Raw.Fun fun) {
        Name name = fun.name();
        requireNew(name, "function or constructor", globals.hasValue(name.text()));
        List<UnaryOperator<Type>> binders = new ArrayList<>();
        Context context = top;
        for (Raw.Parameter parameter : fun.parameters()) {
            switch (parameter) {
                case Raw.TypeParameter raw -> {
                    Head.Variable variable = kinds.variable(raw);
                    binders.add(rest -> new Type.Bind(Binder.FORALL, variable, rest));
                    context = context.with(variable);
                }
                case Raw.ValueParameter raw -> {
                    Type type = kinds.check(raw.type(), TYPE, context);
                    binders.add(rest -> Type.of(Head.Rigid.ARROW, type, rest));
                    context = context.with(raw.name(), new Expr.Variable(), normalizer.evaluate(type));
                }
            }
        }
        Type type = kinds.check(fun.result(), TYPE, context);
        for (UnaryOperator<Type> binder : binders.reversed()) {
            type = binder.apply(type);
        }
        globals.functions.put(name.text(), new Expr.Fun(name.text(), normalizer.evaluate(type)));
    }

    private Definition definition(Raw.Fun fun) {
        Expr.Fun function =
                Objects.requireNonNull(globals.functions.get(fun.name().text()));
        function.define(checker.check(fun.value(), function.type, top));
        return new Definition(fun.name().at(), function);
    }

    private Query query(Raw.Query query) {
        Checker.Typed body = checker.infer(query.body(), top);
        Normal type =
                query.runsCode() ? checker.codeOf(body.type(), query.body().at(), top) : body.type();
        return new Query(query.at(), query.runsCode(), body.expr(), type);
    }

    private void declare(Name name, Head head) {
        requireNew(name, "type", globals.hasType(name.text()));
        globals.types.put(name.text(), head);
    }

    private void requireNew(Name name, String what, boolean taken) {
        if (taken) {
            throw refuse("there is already a " + what + " " + name.quoted(), name);
        }
    }

    private SymanticsException refuse(String message, Name name) {
        return budget.refuse(ProblemKind.TYPE, message, name.at());
    }
}
