package dev.symantics.metad;

import dev.symantics.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Checks {@code case} and {@code tycase}. Both unify the scrutinee's type with the type that an arm's constructor
 * makes, and check the arm knowing the result. For a {@code tycase} the pattern {@code S m} makes an {@code R (S m)}.
 */
record MatchChecker(Checker checker, Globals globals, Normalizer normalizer, KindChecker kinds, Expectations types) {
    /** What an arm binds, and the type of what it matches. {@code inside} is the context of its body. */
    private record Pattern(List<Head.Variable> types, List<Expr.Variable> fields, Normal makes, Context inside) {}

    Checker.Typed onData(Raw.Expr.Case match, Normal goal, Context context) {
        Checker.Typed scrutinee = checker.infer(match.scrutinee(), context);
        if (!(context.solution().resolve(scrutinee.type()) instanceof Normal.Applied matched
                && matched.head() instanceof Head.Rigid family
                && globals.families.contains(family.name()))) {
            throw types.mismatch(
                    "a value of a data family",
                    types.show(scrutinee.type(), context),
                    match.scrutinee().at());
        }
        List<Expr.Arm> arms = arms(match.arms(), matched, goal, arm -> dataPattern(arm, family, context));
        return typed(match.at(), false, scrutinee, arms, goal);
    }

    Checker.Typed onType(Raw.Expr.Tycase match, Normal goal, Context context) {
        Checker.Typed scrutinee = checker.infer(match.scrutinee(), context);
        Normal.Applied matched =
                checker.representation(scrutinee.type(), match.scrutinee().at(), context);
        List<Expr.Arm> arms = arms(match.arms(), matched, goal, arm -> typePattern(arm, matched.indexKind(), context));
        return typed(match.at(), true, scrutinee, arms, goal);
    }

    private static Checker.Typed typed(
            int at, boolean isTycase, Checker.Typed scrutinee, List<Expr.Arm> arms, Normal goal) {
        Type matched = new Type.Computed(scrutinee.type());
        return new Checker.Typed(
                new Expr.Match(at, isTycase, scrutinee.expr(), matched, arms, new Type.Computed(goal)), goal);
    }

    private Pattern dataPattern(Raw.Arm arm, Head.Rigid family, Context context) {
        Name name = arm.constructor();
        Expr.Constructor constructor = globals.constructors.get(name.text());
        if (constructor == null || !constructor.family().equals(family.name())) {
            throw types.refuse(name.quoted() + " is not a constructor of " + Problem.quote(family.name()), name.at());
        }
        Signature signature = Signature.of(constructor.type(), normalizer, arm.types());
        kinds.requireCount(name, "type", signature.types().size(), arm.types().size());
        kinds.requireCount(
                name, "field", signature.fields().size(), arm.fields().size());
        Context inside = context;
        for (Head.Variable type : signature.types()) {
            inside = inside.with(type);
        }
        List<Expr.Variable> fields = new ArrayList<>();
        for (int i = 0; i < arm.fields().size(); i++) {
            fields.add(new Expr.Variable());
            inside = inside.with(
                    arm.fields().get(i), fields.get(i), signature.fields().get(i));
        }
        return new Pattern(signature.types(), fields, signature.result(), inside);
    }

    private Pattern typePattern(Raw.Arm arm, Kind kind, Context context) {
        List<Head.Variable> parts = kinds.pattern(kind, arm.constructor(), arm.types());
        Context inside = context;
        for (Head.Variable part : parts) {
            inside = inside.with(part);
            if (part.kind().isInductive()) {
                inside = inside.having(Normal.of(Head.Rigid.representation(part.kind()), Normal.of(part)));
            }
        }
        Head constructor =
                Objects.requireNonNull(globals.types.get(arm.constructor().text()));
        Normal made =
                new Normal.Applied(constructor, parts.stream().map(Normal::of).toList());
        return new Pattern(parts, List.of(), Normal.of(Head.Rigid.representation(kind), made), inside);
    }

    private List<Expr.Arm> arms(List<Raw.Arm> raw, Normal matched, Normal goal, Function<Raw.Arm, Pattern> patterns) {
        Set<String> seen = new HashSet<>();
        List<Expr.Arm> arms = new ArrayList<>();
        for (Raw.Arm arm : raw) {
            Name name = arm.constructor();
            normalizer.budget.reach(name.at());
            if (!seen.add(name.text())) {
                throw types.refuse("there is already an arm for " + name.quoted(), name.at());
            }
            Pattern pattern = patterns.apply(arm);
            Context refined = refine(name, new Equation(matched, pattern.makes()), pattern.inside());
            Expr body = checker.check(arm.body(), goal, refined);
            arms.add(new Expr.Arm(
                    name.text(), pattern.types(), pattern.fields(), new Type.Computed(pattern.makes()), body));
        }
        return arms;
    }

    private Context refine(Name arm, Equation equation, Context context) {
        TypePrinter printer = types.printer(context);
        return switch (Unifier.unify(context.solution(), equation)) {
            case Unifier.Solved(Solution solution) -> context.knowing(equation, solution);
            case Unifier.Impossible(Equation part) ->
                throw types.refuse(
                        "the arm " + arm.quoted() + " is impossible: the index " + printer.brief(part.left())
                                + " is never " + printer.brief(part.right()),
                        arm.at());
            case Unifier.Stuck(Equation part) ->
                throw types.refuse(
                        "the arm " + arm.quoted() + " is stuck: there is no telling when the index "
                                + printer.brief(part.left()) + " is " + printer.brief(part.right()),
                        arm.at());
        };
    }
}
