package com.example.shop.explain;

import com.example.shop.language.Facts;
import com.example.shop.language.Pricing;
import com.example.shop.model.Line;
import com.example.shop.model.Order;
import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Term;
import dev.symantics.base.LamSymForms;
import dev.symantics.form.Argument;
import dev.symantics.form.Denotation;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Evaluates a rule, and keeps the reasons that decided it. Every form is computed by its own meaning, so the value is the
 * evaluator's.
 *
 * <p>Each test that is evaluated adds a sentence to the reasons. In {@code a && b}, a true {@code a} adds one, and then a
 * false {@code b} another. That alone decides, so the first is taken out again.
 */
public final class Explain implements Interpreter<Explain> {
    /** A term is not evaluated until it is asked for, since a rule may guard a part that would fail. */
    private record Pending<A>(Supplier<Worded> evaluation) implements Kind<Explain, A> {}

    /** A value, and a phrase for it such as {@code the total}. */
    private record Worded(Object value, String words) {
        Worded(Object value) {
            this(value, show(value));
        }
    }

    /** These forms stop at the first operand, or element, that has this value. */
    private static final Map<String, Boolean> STOPS_AT =
            Map.of("celAnd", false, "celOr", true, "listAll", false, "listExists", true);

    private final List<String> reasons = new ArrayList<>();

    private Explain() {}

    /** What a rule gives for an order, and why. */
    public static <A> Explanation why(Term<? extends Pricing<?>, Function<Facts, A>> rule, Order order) {
        Explain explain = new Explain();
        return rule.interpret(explain, function -> {
            Kind<Explain, A> result = LamSymForms.instance(explain).app(function, known(new Facts(order)));
            return new Explanation(evaluate(result).value, explain.reasons);
        });
    }

    /** For a later module's form: a test of two operands, with its verb for when it holds and for when it fails. */
    public Kind<Explain, Boolean> test(Form form, List<Argument<Explain>> arguments, String holds, String fails) {
        return new Pending<>(() -> word(form, arguments, Wording.verbs(holds, fails)));
    }

    @Override
    public <A> Kind<Explain, A> node(Form form, List<Argument<Explain>> arguments) {
        Optional<Wording> wording = Wording.of(form);
        return new Pending<>(
                () -> wording.isPresent() ? word(form, arguments, wording.get()) : decide(form, arguments));
    }

    /** Evaluates a form that has words of its own. Those of a test are a reason. */
    private Worded word(Form form, List<Argument<Explain>> arguments, Wording wording) {
        List<Worded> operands = new ArrayList<>();
        Object value = compute(form, arguments, term -> {
            Worded operand = evaluate(term);
            operands.add(operand);
            return operand.value;
        });
        if (!wording.isTest()) {
            return new Worded(
                    value,
                    wording.holds()
                            .formatted(operands.stream().map(Worded::words).toArray()));
        }
        Object[] phrases =
                operands.stream().map(operand -> withValue(operand, operands)).toArray();
        reasons.add((value.equals(true) ? wording.holds() : wording.fails()).formatted(phrases));
        return new Worded(value);
    }

    /** Evaluates a form whose reasons are those of its parts. */
    private Worded decide(Form form, List<Argument<Explain>> arguments) {
        int start = reasons.size();
        List<Integer> starts = new ArrayList<>();
        Object value = compute(form, arguments, term -> {
            starts.add(reasons.size());
            return evaluate(term).value;
        });
        if (value.equals(STOPS_AT.get(form.name()))) {
            reasons.subList(start, starts.getLast()).clear();
        } else if (form.name().startsWith("list") && STOPS_AT.containsKey(form.name()) && starts.size() == 1) {
            reasons.add("the list is empty");
        }
        return new Worded(value);
    }

    /** Calls a form's meaning, with what it takes for each kind of argument. */
    private static Object compute(
            Form form, List<Argument<Explain>> arguments, Function<Kind<Explain, ?>, Object> valueOf) {
        Object[] values = new Object[arguments.size()];
        for (int i = 0; i < values.length; i++) {
            boolean onDemand = form.parameters().get(i) instanceof Parameter.Single single && single.onDemand();
            values[i] = switch (arguments.get(i)) {
                case Argument.Literal<Explain> literal -> valueOf.apply(known(literal.value()));
                case Argument.Single<Explain> single -> {
                    Supplier<Object> value = () -> valueOf.apply(single.term());
                    yield onDemand ? value : value.get();
                }
                case Argument.Many<Explain> many ->
                    many.terms().stream().map(valueOf).toList();
                case Argument.Binder<Explain> binder ->
                    Denotation.function(
                            binder.variables().size(),
                            variables -> valueOf.apply(binder.body()
                                    .apply(variables.stream()
                                            .<Kind<Explain, ?>>map(Explain::known)
                                            .toList())));
            };
        }
        return form.meaning().apply(values);
    }

    private static <A> Kind<Explain, A> known(Object value) {
        return new Pending<>(() -> new Worded(value));
    }

    private static Worded evaluate(Kind<Explain, ?> term) {
        if (term instanceof Pending<?> pending) {
            return pending.evaluation.get();
        }
        throw new IllegalArgumentException("not a term of this interpreter: " + term);
    }

    /** {@code the total (102.00)}, unless the sentence already has that value. */
    private static String withValue(Worded operand, List<Worded> all) {
        String value = show(operand.value);
        return all.stream().anyMatch(other -> other.words.equals(value))
                ? operand.words
                : operand.words + " (" + value + ")";
    }

    private static String show(Object value) {
        return switch (value) {
            case String text -> '"' + text + '"';
            case Order order -> "the order";
            case Line line -> "line " + line.sku();
            case List<?> list -> list.stream().map(Explain::show).toList().toString();
            default -> value.toString();
        };
    }
}
