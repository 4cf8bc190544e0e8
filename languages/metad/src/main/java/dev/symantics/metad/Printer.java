package dev.symantics.metad;

import dev.symantics.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes a closed expression as text that checks again beside the program's declarations. Variables are named {@code
 * x0}, {@code x1} and so on, by how many are in scope. Two things are needed beyond parentheses.
 *
 * <p>A {@code case}, {@code tycase} or {@code pack} may have been spliced where no type is expected. There it is
 * written with its type.
 *
 * <p>An arm may have become impossible. {@code <fn (v:Vec n) => case v of { Nil => ... | Cons ... }>} is right for any
 * {@code n}, but once {@code n} is {@code Z}, the checker would refuse the second arm. So the printer unifies as the
 * checker does, and leaves such arms out.
 */
final class Printer {
    /** How tightly a form holds together, from one that reaches as far right as it can to one that is closed. */
    private enum Tightness {
        OPEN,
        SUM,
        APPLICATION,
        ATOM
    }

    /** Where an expression stands: what it must bind as tightly as, and whether the checker expects a type there. */
    private record Slot(Tightness tightness, boolean hasType) {}

    private static final Slot INFERRED = new Slot(Tightness.OPEN, false);
    private static final Slot CHECKED = new Slot(Tightness.OPEN, true);
    private static final Slot FUNCTION = new Slot(Tightness.APPLICATION, false);
    private static final Slot ARGUMENT = new Slot(Tightness.ATOM, true);
    private static final Slot OPERAND = new Slot(Tightness.ATOM, false);

    private final Globals globals;
    private final Normalizer normalizer;
    private final Budget budget;
    private final TypePrinter types;
    private final int maxLength;
    private final Text out;
    private final Map<Expr.Variable, String> names = new HashMap<>();
    private Refinements refinements;
    private int level;

    private Printer(Globals globals, Normalizer normalizer) {
        this.globals = globals;
        this.normalizer = normalizer;
        this.budget = normalizer.budget;
        this.types = new TypePrinter(globals, Solution.empty(normalizer));
        this.maxLength = Math.max(budget.limits.maxInput(), Limits.DEFAULT.maxInput());
        this.out = new Text(maxLength);
        this.refinements = Refinements.none(normalizer);
    }

    static String print(Expr expr, Globals globals, Normalizer normalizer) {
        Printer printer = new Printer(globals, normalizer);
        printer.write(expr, INFERRED);
        return printer.out.toString();
    }

    private void write(Expr expr, Slot slot) {
        if (expr instanceof Expr.Splice splice) {
            write(splice.code(), slot);
            return;
        }
        Limits.checkInterrupt();
        budget.terms.enter();
        if (!slot.hasType() && expr instanceof Expr.Match match) {
            annotated(expr, match.type());
        } else if (!slot.hasType() && expr instanceof Expr.Pack pack) {
            annotated(expr, pack.type());
        } else {
            boolean enclosed = tightness(expr).compareTo(slot.tightness()) < 0;
            out.addIf(enclosed, "(");
            form(expr, slot.hasType() ? CHECKED : INFERRED);
            out.addIf(enclosed, ")");
        }
        budget.terms.leave();
        if (out.isFull()) {
            throw budget.exceeded("the result is longer than the limit of %,d characters", maxLength);
        }
    }

    private static Tightness tightness(Expr expr) {
        return switch (expr) {
            case Expr.Add e -> Tightness.SUM;
            case Expr.Apply e -> Tightness.APPLICATION;
            case Expr.Instantiate e -> Tightness.APPLICATION;
            case Expr.Project e -> Tightness.APPLICATION;
            case Expr.Cast e -> Tightness.APPLICATION;
            case Expr.Rep e -> Tightness.APPLICATION;
            case Expr.Literal e when e.value() < 0 -> Tightness.APPLICATION;
            case Expr.Pair e -> Tightness.ATOM;
            case Expr.Strict e -> Tightness.OPEN;
            case Expr.Fn e -> Tightness.OPEN;
            case Expr.TypeFn e -> Tightness.OPEN;
            default -> Tightness.ATOM;
        };
    }

    /** {@code body} is the slot of the parts that have an expected type if the whole has. */
    private void form(Expr expr, Slot body) {
        switch (expr) {
            case Expr.Variable e -> out.add(Objects.requireNonNull(names.get(e)));
            case Expr.Fun e -> out.add(e.name);
            case Expr.Constructor e -> out.add(e.name());
            case Expr.Literal e -> out.add(Long.toString(e.value()));
            case Expr.Unit e -> out.add("()");
            case Expr.Splice e -> write(e, body);
            case Expr.Annotated e -> annotated(e.body(), e.type());
            case Expr.Rep e -> types.writeArgument(normalizer.evaluate(e.type()), out.add("rep "));
            case Expr.Bracket e -> shifted("<", 1, e.body(), body).add(">");
            case Expr.Escape e -> shifted("~", -1, e.body(), new Slot(Tightness.ATOM, body.hasType()));
            case Expr.Fn e -> {
                type("fn (" + bind(e.variable()) + ":", e.type());
                part(") => ", e.body(), body);
                names.remove(e.variable());
            }
            case Expr.TypeFn e -> {
                TypePrinter.write(e.variable().kind(), out.add("fn [" + types.bind(e.variable()) + ":"));
                part("] => ", e.body(), body);
                types.unbind(e.variable());
            }
            case Expr.Strict e -> strict(e, body);
        }
    }

    private void strict(Expr.Strict expr, Slot body) {
        switch (expr) {
            case Expr.Add e -> {
                write(e.first(), new Slot(Tightness.SUM, true));
                part(" + ", e.second(), new Slot(Tightness.APPLICATION, true));
            }
            case Expr.Pair e -> {
                part("(", e.first(), body);
                part(", ", e.second(), body).add(")");
            }
            case Expr.Apply e -> {
                write(e.first(), FUNCTION);
                part(" ", e.second(), ARGUMENT);
            }
            case Expr.Assert e -> {
                part("assert ", e.first(), FUNCTION);
                part(" = ", e.second(), FUNCTION);
            }
            case Expr.Project e -> part(e.isFirst() ? "fst " : "snd ", e.first(), OPERAND);
            case Expr.Instantiate e -> typeArguments(e).add("]");
            case Expr.Pack e -> {
                type("pack [", e.witness());
                part("] ", e.first(), ARGUMENT);
            }
            case Expr.Cast e -> {
                type("cast [", e.family());
                part("] ", e.first(), OPERAND);
                part(" ", e.body(), ARGUMENT);
            }
            case Expr.Let e -> binding("let ", e.variable(), e.first(), e.body(), body);
            case Expr.Open e -> {
                binding("open [" + types.bind(e.witness()) + "] ", e.variable(), e.first(), e.body(), body);
                types.unbind(e.witness());
            }
            case Expr.Match e -> match(e);
        }
    }

    /** Writes {@code f [A] [B]} as {@code f [A, B}, leaving the last bracket to the caller. */
    private Text typeArguments(Expr.Instantiate last) {
        if (last.first() instanceof Expr.Instantiate earlier) {
            budget.terms.enter();
            typeArguments(earlier);
            budget.terms.leave();
            return type(", ", last.argument());
        }
        write(last.first(), FUNCTION);
        return type(" [", last.argument());
    }

    private void binding(String keyword, Expr.Variable variable, Expr value, Expr body, Slot slot) {
        part(keyword + nextName() + " = ", value, INFERRED);
        bind(variable);
        part(" in ", body, slot);
        names.remove(variable);
    }

    private void match(Expr.Match match) {
        part(match.keyword() + " ", match.first(), FUNCTION).add(" of {");
        Normal matched = normalizer.evaluate(match.matched());
        Refinements outside = refinements;
        String separator = " ";
        for (Expr.Arm arm : match.arms()) {
            Equation equation = new Equation(matched, normalizer.evaluate(arm.makes()));
            Unifier.Outcome outcome = Unifier.unify(outside.at(level), equation);
            if (outcome instanceof Unifier.Solved(Solution solution)) {
                refinements = outside.with(level, equation, solution);
            }
            if (!(outcome instanceof Unifier.Impossible)) {
                out.add(separator);
                arm(arm, match.isTycase());
                separator = " | ";
            }
            refinements = outside;
        }
        out.add(" }");
    }

    private void arm(Expr.Arm arm, boolean isTycase) {
        out.add(arm.constructor());
        if (!arm.types().isEmpty()) {
            List<String> typeNames = arm.types().stream().map(types::bind).toList();
            out.add(isTycase ? " " : " [").add(String.join(" ", typeNames)).addIf(!isTycase, "]");
        }
        arm.fields().forEach(field -> out.add(" " + bind(field)));
        part(" => ", arm.body(), CHECKED);
        arm.types().forEach(types::unbind);
        arm.fields().forEach(names::remove);
    }

    private void annotated(Expr body, Type type) {
        part("(", body, CHECKED);
        type(" : ", type).add(")");
    }

    private Text shifted(String before, int levels, Expr body, Slot slot) {
        level += levels;
        part(before, body, slot);
        level -= levels;
        return out;
    }

    private Text part(String before, Expr expr, Slot slot) {
        out.add(before);
        write(expr, slot);
        return out;
    }

    private Text type(String before, Type type) {
        types.write(normalizer.evaluate(type), out.add(before));
        return out;
    }

    private String bind(Expr.Variable variable) {
        String name = nextName();
        names.put(variable, name);
        return name;
    }

    private String nextName() {
        String name = "x" + names.size();
        while (globals.hasValue(name)) {
            name += "'";
        }
        return name;
    }
}
