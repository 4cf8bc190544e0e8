package dev.symantics.eval;

import dev.symantics.Origin;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import dev.symantics.notation.Dialect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;

/**
 * Makes what a person reads from the record of a run. The record of {@code user.age > 60} has visits for the comparison, the
 * literal, the field, its owner, and perhaps a conversion. Only the comparison and {@code user.age} tell the author anything.
 */
final class Reasons {
    private static final int MAX_REASONS = 200;
    private static final int MAX_LEVELS = 24;
    private static final int MAX_BESIDE = 50;

    private final ValueText values;
    private final PartText parts;

    /** What is shown under each visit that there is room to explain. */
    private final Map<Visit, Under> shown = new HashMap<>();

    private static final class Under {
        final List<Visit> reasons = new ArrayList<>();
        long dropped;
        boolean incomplete;
    }

    private record Waiting(Visit visit, int level) {}

    Reasons(Dialect dialect) {
        this.values = new ValueText(dialect);
        this.parts = new PartText(dialect, values);
    }

    /** Room is given out level by level, so that a long story under the first reason does not crowd out the second. */
    Reason of(Visit whole) {
        Visit top = withoutConversion(whole);
        int room = MAX_REASONS - 1;
        Queue<Waiting> waiting = new ArrayDeque<>(List.of(new Waiting(top, 1)));
        while (!waiting.isEmpty()) {
            Waiting next = waiting.remove();
            Under under = under(next.visit);
            int fitting = next.level == MAX_LEVELS ? 0 : Math.min(under.reasons.size(), Math.min(room, MAX_BESIDE));
            under.dropped += under.reasons.size() - fitting;
            under.reasons.subList(fitting, under.reasons.size()).clear();
            under.reasons.forEach(reason -> waiting.add(new Waiting(reason, next.level + 1)));
            room -= fitting;
            shown.put(next.visit, under);
        }
        return reason(top);
    }

    private Reason reason(Visit visit) {
        Under under = shown.getOrDefault(visit, new Under());
        Map<String, String> variables = new LinkedHashMap<>();
        visit.variables.forEach((name, value) -> variables.put(name.text, values.of(value)));
        String failure = visit.failure == null || visit.reasons.stream().anyMatch(visit::failedAs)
                ? ""
                : visit.failure.problem().message();
        return new Reason(
                parts.of(visit.role.part()),
                Optional.ofNullable(visit.value).map(values::of),
                originOf(visit).locate(Problem.of(ProblemKind.FAILURE, failure)),
                Collections.unmodifiableMap(variables),
                under.reasons.stream().map(this::reason).toList(),
                omitted(visit, under));
    }

    private static Optional<String> omitted(Visit visit, Under under) {
        if (visit.passedOver > 0) {
            return Optional.of(
                    String.format(Locale.ROOT, "after %,d that did not give %s", visit.passedOver, visit.value));
        } else if (under.incomplete || (under.dropped > 0 && under.reasons.isEmpty())) {
            return Optional.of("more is not shown");
        }
        return under.dropped == 0
                ? Optional.empty()
                : Optional.of(String.format(Locale.ROOT, "and %,d more", under.dropped));
    }

    /** The reasons to show under a visit. One that would only repeat the visit gives way to its own reasons. */
    private Under under(Visit visit) {
        Under under = new Under();
        Deque<Visit> pending = new ArrayDeque<>();
        unfold(visit, under, pending);
        while (!pending.isEmpty()) {
            Visit next = pending.removeFirst();
            Visit plain = withoutConversion(next);
            if (repeats(plain, visit)) {
                unfold(plain, under, pending);
            } else if (!isObvious(plain, next.role, visit) && !isShown(plain, under)) {
                under.reasons.add(plain);
            }
        }
        return under;
    }

    private static void unfold(Visit visit, Under under, Deque<Visit> pending) {
        under.dropped += visit.dropped;
        under.incomplete |= visit.incomplete;
        visit.reasons.reversed().stream()
                .filter(reason -> !isUnusedArgument(reason, visit))
                .forEach(pending::addFirst);
    }

    /** The author did not write a conversion, so unless it failed, its operand stands for it. */
    private static Visit withoutConversion(Visit visit) {
        if (visit.role.part() instanceof Part.Call call
                && call.form.writing().isConversion()
                && visit.reasons.size() == 1) {
            Visit operand = visit.reasons.getFirst();
            if (visit.failure == null || visit.failedAs(operand)) {
                operand.variables = visit.variables;
                return operand;
            }
        }
        return visit;
    }

    /** These are a link in a chain such as {@code a && b && c}, a phrase, half of a call, and a form that shares its text with another. */
    private boolean repeats(Visit inner, Visit outer) {
        boolean ownFailure = inner.failure != null && inner.reasons.stream().noneMatch(inner::failedAs);
        if (ownFailure
                || !(inner.role.part() instanceof Part.Call call)
                || !(outer.role.part() instanceof Part.Call around)) {
            return inner.value instanceof Function<?, ?>;
        }
        boolean sameAnswer =
                inner.failedAs(outer) || (inner.value instanceof Boolean && inner.value.equals(outer.value));
        boolean chained = call.form.equals(around.form) && call.form.notation() instanceof Notation.Infix && sameAnswer;
        return chained
                || call.form.writing().phrase().isPresent()
                || inner.value instanceof Function<?, ?>
                || (!around.form.writing().isConversion() && !inner.role.isBody() && isAt(call.origin, around.origin))
                || (isApplication(call.form) && isAt(call.origin, around.origin));
    }

    private static boolean isAt(Origin one, Origin other) {
        Problem blank = Problem.of(ProblemKind.FAILURE, "");
        // Finding a column takes a pass over the line, so the lengths are compared first.
        if (one.text().isEmpty()
                || !one.text().map(CharSequence::length).equals(other.text().map(CharSequence::length))) {
            return false;
        }
        Problem first = one.locate(blank);
        Problem second = other.locate(blank);
        return first.range().equals(second.range()) && first.source().equals(second.source());
    }

    /** Whether a reason would tell nothing: an input, the owner of a field, a variable whose value is given, or a literal. */
    private boolean isObvious(Visit reason, Visit.Role role, Visit outer) {
        if (reason.value == null) {
            return false;
        }
        Part part = reason.role.part();
        if (role.isInput()
                || (part instanceof Part.Name name && outer.variables.containsKey(name))
                || (outer.value != null
                        && isField(outer.role.part())
                        && (part instanceof Part.Name || isField(part)))) {
            return true;
        }
        return role.isStrict() && isLiteral(part) && sourceOf(reason).equals(sourceOf(outer));
    }

    /** Whether a variable is used twice, as in {@code x * x}. */
    @SuppressWarnings("ReferenceEquality") // to compare two large values would take long
    private static boolean isShown(Visit reason, Under under) {
        return reason.role.part() instanceof Part.Name name
                && reason.value != null
                && under.reasons.stream()
                        .anyMatch(other -> other.role.part().equals(name) && other.value == reason.value);
    }

    /** In {@code let b = ... in a && b}, the value of {@code b} is evaluated, but may have no say. */
    private static boolean isUnusedArgument(Visit argument, Visit call) {
        Visit body = call.reasons.getLast();
        Part.Call function = body.role.owner();
        // Any other value might hold a closure, which uses the variable later.
        boolean plain = call.value instanceof Boolean || call.value instanceof Number || call.value instanceof String;
        return call.role.part() instanceof Part.Call application
                && isApplication(application.form)
                && (plain || call.failure != null)
                && argument.isOperandOf(call)
                && argument.role.index() == 1
                && body.role.isBody()
                && function != null
                && !mayRead(body, function.operands.get(body.role.index()).variables());
    }

    private static boolean mayRead(Visit body, List<Part.Name> variables) {
        Queue<Visit> waiting = new ArrayDeque<>(List.of(body));
        while (!waiting.isEmpty()) {
            Visit next = waiting.remove();
            if (next.incomplete
                    || next.dropped > 0
                    || (next.role.part() instanceof Part.Name name && variables.contains(name))) {
                return true;
            }
            waiting.addAll(next.reasons);
        }
        return false;
    }

    private static boolean isApplication(Form form) {
        return form.notation() instanceof Notation.Application;
    }

    private static boolean isField(Part part) {
        return part instanceof Part.Call call
                && !call.form.writing().fieldNames().isEmpty();
    }

    /** Whether a part spells its own value out: {@code 60}, {@code -1}, {@code TRUE}, or such things between brackets. */
    private static boolean isLiteral(Part part) {
        Deque<Part> waiting = new ArrayDeque<>(List.of(part));
        while (!waiting.isEmpty()) {
            if (!(waiting.removeLast() instanceof Part.Call call)
                    || !call.form.meaning().isPure()) {
                return false;
            }
            List<Part> terms = call.operands.stream()
                    .flatMap(operand -> operand.terms().stream())
                    .toList();
            boolean spelled = terms.isEmpty() && (call.form.writing().isBare() || call.operands.isEmpty());
            if (!spelled && !onlyWraps(call.form)) {
                return false;
            }
            waiting.addAll(terms);
        }
        return true;
    }

    private static boolean onlyWraps(Form form) {
        return form.writing().isConversion()
                || (form.writing().phrase().isPresent() && form.isStrict())
                || (form.notation() instanceof Notation.Prefix prefix
                        && prefix.symbol().equals("-"))
                || form.writing().templates().stream()
                        .anyMatch(template -> template.pieces().getFirst() instanceof Notation.Words(String words)
                                && (words.startsWith("[") || words.startsWith("{")));
    }

    private static Optional<String> sourceOf(Visit visit) {
        return originOf(visit).locate(Problem.of(ProblemKind.FAILURE, "")).source();
    }

    private static Origin originOf(Visit visit) {
        return visit.role.part() instanceof Part.Call call ? call.origin : Origin.NOWHERE;
    }
}
