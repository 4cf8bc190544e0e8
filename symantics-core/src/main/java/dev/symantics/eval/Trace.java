package dev.symantics.eval;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Locating;
import dev.symantics.Origin;
import dev.symantics.Term;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import dev.symantics.internal.Host;
import dev.symantics.internal.Site;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * An adapter around the evaluator that reports each operation as it is done, which shows how the strategies differ.
 *
 * {@snippet :
 * Trace.run(term, Strategy.BY_NAME, Limits.DEFAULT, System.out::println);   // 10 + 10 = 20, and so on
 * }
 *
 * <p>An operation is a form that computes a value from the values of terms. Literals, applications, and forms that
 * steer or bind are not reported. A subtraction is one operation.
 */
public final class Trace {
    private Trace() {}

    /** The value of a term, as {@link Eval#run(Term, Strategy, Limits)} gives it. */
    public static <A> A run(Term<?, A> term, Strategy strategy, Limits limits, Consumer<? super Operation> listener) {
        return Eval.run(term, new Eval(strategy, limits), eval -> new Adapter(eval, listener, new IdentityHashMap<>()));
    }

    /**
     * An operation that has been done.
     *
     * @param operator the form's symbol, or its name if it has none
     */
    public record Operation(String operator, List<Object> operands, Object result) {
        /** Such as {@code 10 - 5 = 5} or {@code max(1, 2) = 2}. */
        @Override
        public String toString() {
            String work = operands.size() == 2 && !Character.isJavaIdentifierStart(operator.codePointAt(0))
                    ? operands.getFirst() + " " + operator + " " + operands.getLast()
                    : operands.stream().map(String::valueOf).collect(Collectors.joining(", ", operator + "(", ")"));
            return work + " = " + result;
        }
    }

    /** A prefix operation that may yet turn out to be the second half of a subtraction. */
    private record Prefixed(Site site, Notation.Prefix notation, Argument<Eval> operand) {}

    private record Adapter(Eval eval, Consumer<? super Operation> listener, Map<Kind<Eval, ?>, Prefixed> prefixed)
            implements Locating<Eval> {
        @Override
        public Interpreter<Eval> at(Origin origin) {
            return new Adapter(eval.from(origin), listener, prefixed);
        }

        @Override
        public <A> Kind<Eval, A> node(Form form, List<Argument<Eval>> arguments) {
            if (!form.isStrict()) {
                return unreported(form, arguments);
            }
            Site site = new Site(form, eval.origin);
            return switch (form.notation()) {
                case Notation.Prefix prefix -> {
                    Kind<Eval, A> alone = reported(prefix.symbol(), site, arguments);
                    prefixed.put(alone, new Prefixed(site, prefix, arguments.getFirst()));
                    yield alone;
                }
                case Notation.Infix infix -> infix(infix.symbol(), site, arguments);
                case Notation.Application ignored -> unreported(form, arguments);
                default ->
                    arguments.stream().allMatch(Argument.Literal.class::isInstance)
                            ? unreported(form, arguments)
                            : reported(form.name(), site, arguments);
            };
        }

        private <A> Kind<Eval, A> infix(String symbol, Site site, List<Argument<Eval>> arguments) {
            Prefixed second =
                    arguments.getLast() instanceof Argument.Single<Eval> single ? prefixed.get(single.term()) : null;
            if (second == null || !second.notation.joins().equals(symbol)) {
                return reported(symbol, site, arguments);
            }
            return MeaningCall.of(eval, site.form(), List.of(arguments.getFirst(), second.operand), values -> {
                Object right = second.site.apply(new Object[] {values[1]});
                return report(second.notation.symbol(), values, site.apply(new Object[] {values[0], right}));
            });
        }

        private <A> Kind<Eval, A> unreported(Form form, List<Argument<Eval>> arguments) {
            return form.call(new Measuring(eval), arguments);
        }

        private <A> Kind<Eval, A> reported(String operator, Site site, List<Argument<Eval>> arguments) {
            return MeaningCall.of(eval, site.form(), arguments, values -> report(operator, values, site.apply(values)));
        }

        private Object report(String operator, Object[] operands, Object result) {
            Host.report(listener, new Operation(operator, List.of(operands), result));
            return result;
        }
    }
}
