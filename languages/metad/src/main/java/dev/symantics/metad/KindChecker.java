package dev.symantics.metad;

import static dev.symantics.metad.Kind.Named.TYPE;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves the names in kinds and types, and checks that each type has the kind that its place needs. */
final class KindChecker {
    record Kinded(Type type, Kind kind) {}

    /** The type function whose clause is being checked, and the only arguments that it may be called with there. */
    private record Recursion(Head.Function function, Set<Head> parts) {}

    private final Globals globals;
    private final Budget budget;
    private final @Nullable Recursion recursion;

    KindChecker(Globals globals, Budget budget) {
        this(globals, budget, null);
    }

    private KindChecker(Globals globals, Budget budget, @Nullable Recursion recursion) {
        this.globals = globals;
        this.budget = budget;
        this.recursion = recursion;
    }

    KindChecker inClause(Head.Function function, List<Head.Variable> parts) {
        return new KindChecker(globals, budget, new Recursion(function, Set.copyOf(parts)));
    }

    Kind kind(Raw.Kind raw) {
        budget.countTypeParts(1);
        return switch (raw) {
            case Raw.Kind.Arrow(Raw.Kind from, Raw.Kind to) -> new Kind.Arrow(kind(from), kind(to));
            case Raw.Kind.Named(Name name) when globals.kinds.containsKey(name.text()) -> new Kind.Named(name.text());
            case Raw.Kind.Named(Name name) ->
                throw unknown(
                        name,
                        globals.hasType(name.text())
                                ? name.quoted() + " is a type, and a kind is needed here"
                                : "there is no kind " + name.quoted());
        };
    }

    Head.Variable variable(Raw.TypeParameter parameter) {
        return new Head.Variable(parameter.name().text(), kind(parameter.kind()));
    }

    /** Checks a pattern against a kind, and gives a new variable for each of its parts. */
    List<Head.Variable> pattern(Kind kind, Name constructor, List<Name> parts) {
        if (!(globals.types.get(constructor.text()) instanceof Head.Rigid rigid
                && rigid.kind().result().equals(kind))) {
            throw refuse(constructor.quoted() + " is not a constructor of the kind " + show(kind), constructor.at());
        }
        List<Kind> kinds = rigid.parameters();
        requireCount(constructor, "part", kinds.size(), parts.size());
        List<Head.Variable> variables = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            variables.add(new Head.Variable(parts.get(i).text(), kinds.get(i)));
        }
        return variables;
    }

    void requireCount(Name constructor, String noun, int needed, int named) {
        if (needed != named) {
            String message = constructor.quoted() + " has " + needed + " " + noun + (needed == 1 ? "" : "s")
                    + ", and this pattern names " + named;
            throw budget.refuse(ProblemKind.ARITY, message, constructor.at());
        }
    }

    Type check(Raw.Type raw, Kind expected, Context context) {
        Kinded found = infer(raw, context);
        requireEqual(expected, found.kind(), raw.at());
        return found.type();
    }

    void requireEqual(Kind expected, Kind found, int at) {
        if (!found.isSame(expected, budget)) {
            String message = "expected the kind " + show(expected) + ", found " + show(found);
            throw budget.refuse(Problem.of(ProblemKind.TYPE, message).withTypes(show(expected), show(found)), at);
        }
    }

    /** Checks the argument of {@code R}, {@code Eq} or {@code rep}. */
    Kinded inductive(Raw.Type raw, String user, Context context) {
        Kinded found = infer(raw, context);
        if (!found.kind().isInductive()) {
            throw refuse(
                    user + " takes a type of an inductive kind, and this one has the kind " + show(found.kind()),
                    raw.at());
        }
        return found;
    }

    private Kinded infer(Raw.Type raw, Context context) {
        budget.reach(raw.at());
        budget.countTypeParts(1);
        budget.types.enter();
        Kinded result = switch (raw) {
            case Raw.Type.Named named -> application(named, List.of(), context);
            case Raw.Type.Apply apply -> application(apply.function(), apply.arguments(), context);
            case Raw.Type.Arrow arrow -> binary(Head.Rigid.ARROW, arrow.from(), arrow.to(), context);
            case Raw.Type.Pair pair -> binary(Head.Rigid.PAIR, pair.left(), pair.right(), context);
            case Raw.Type.Bind bind -> bind(bind, context);
        };
        budget.types.leave();
        return result;
    }

    private Kinded binary(Head head, Raw.Type left, Raw.Type right, Context context) {
        return new Kinded(Type.of(head, check(left, TYPE, context), check(right, TYPE, context)), TYPE);
    }

    private Kinded bind(Raw.Type.Bind bind, Context context) {
        Head.Variable variable = variable(bind.parameter());
        if (bind.binder() == Binder.LAMBDA) {
            Kinded body = infer(bind.body(), context.with(variable));
            return new Kinded(
                    new Type.Bind(Binder.LAMBDA, variable, body.type()), new Kind.Arrow(variable.kind(), body.kind()));
        }
        Type body = check(bind.body(), TYPE, context.with(variable));
        return new Kinded(new Type.Bind(bind.binder(), variable, body), TYPE);
    }

    private Kinded application(Raw.Type function, List<Raw.Type> arguments, Context context) {
        List<Type> checked = new ArrayList<>();
        Kinded callee;
        if (function instanceof Raw.Type.Named(int at, Name name)) {
            Head head = find(name, context);
            if (head == null) {
                // R and Eq have no one kind: theirs follows from their first argument.
                if (arguments.isEmpty()) {
                    throw refuse(name.quoted() + " needs an argument, which decides its kind", at);
                }
                Kinded first = inductive(arguments.getFirst(), name.quoted(), context);
                head = name.text().equals(Head.Rigid.R)
                        ? Head.Rigid.representation(first.kind())
                        : Head.Rigid.equality(first.kind());
                checked.add(first.type());
            }
            requireStructural(head, name, arguments, context);
            callee = new Kinded(new Type.Named(head), head.kind());
        } else {
            callee = infer(function, context);
        }
        Kind kind = callee.kind();
        for (int i = 0; i < arguments.size(); i++) {
            if (!(kind instanceof Kind.Arrow(Kind from, Kind to))) {
                throw refuse(
                        "this is one argument too many for a type of kind " + show(callee.kind()),
                        arguments.get(i).at());
            }
            if (i == checked.size()) {
                checked.add(check(arguments.get(i), from, context));
            }
            kind = to;
        }
        return checked.isEmpty() ? callee : new Kinded(new Type.Apply(callee.type(), checked), kind);
    }

    /** What a name stands for, or null for {@code R} and {@code Eq}. */
    private @Nullable Head find(Name name, Context context) {
        Head local = context.types().find(name.text());
        if (local != null) {
            return local;
        } else if (globals.hasType(name.text())) {
            return globals.types.get(name.text());
        } else if (context.variables().find(name.text()) != null || globals.hasValue(name.text())) {
            throw refuse(
                    name.quoted() + " is a value, and a type cannot mention one: it belongs to a later phase",
                    name.at());
        } else if (globals.kinds.containsKey(name.text())) {
            throw refuse(name.quoted() + " is a kind, and a type is needed here", name.at());
        }
        String advice = recursion == null ? "" : "; a type function can use only the type functions above it";
        throw unknown(name, "there is no type " + name.quoted() + advice);
    }

    /** Recursion on a smaller type always ends, which keeps equality of types decidable. */
    private void requireStructural(Head head, Name name, List<Raw.Type> arguments, Context context) {
        if (recursion == null || !head.equals(recursion.function())) {
            return;
        }
        Head argument = !arguments.isEmpty() && arguments.getFirst() instanceof Raw.Type.Named named
                ? context.types().find(named.name().text())
                : null;
        if (argument == null || !recursion.parts().contains(argument)) {
            throw refuse(
                    "this recursion is not structural: " + name.quoted()
                            + " may be applied only to a variable of the clause's pattern",
                    name.at());
        }
    }

    private static String show(Kind kind) {
        return TypePrinter.brief(kind);
    }

    private SymanticsException unknown(Name name, String message) {
        return budget.refuse(ProblemKind.UNBOUND_VARIABLE, message, name.at());
    }

    private SymanticsException refuse(String message, int at) {
        return budget.refuse(ProblemKind.TYPE, message, at);
    }
}
