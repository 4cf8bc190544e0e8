package dev.symantics.eval;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import java.util.List;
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
        Eval eval = new Eval(strategy, limits);
        return eval.run(term, new Adapter(eval, listener));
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
    private record Prefixed<A>(Form form, Notation.Prefix notation, Argument<Eval> operand, Delayed<A> alone)
            implements Delayed<A> {
        @Override
        public A in(Env env) {
            return alone.in(env);
        }
    }

    private record Adapter(Eval eval, Consumer<? super Operation> listener) implements Interpreter<Eval> {
        @Override
        public <A> Kind<Eval, A> node(Form form, List<Argument<Eval>> arguments) {
            if (!form.isStrict()) {
                return form.call(eval, arguments);
            }
            return switch (form.notation()) {
                case Notation.Prefix prefix ->
                    new Prefixed<>(form, prefix, arguments.getFirst(), reported(prefix.symbol(), form, arguments));
                case Notation.Infix infix -> infix(infix.symbol(), form, arguments);
                case Notation.Application ignored -> form.call(eval, arguments);
                default ->
                    arguments.stream().allMatch(Argument.Literal.class::isInstance)
                            ? form.call(eval, arguments)
                            : reported(form.name(), form, arguments);
            };
        }

        private <A> Delayed<A> infix(String symbol, Form form, List<Argument<Eval>> arguments) {
            if (arguments.getLast() instanceof Argument.Single<Eval>(Prefixed<?> second)
                    && second.notation.joins().equals(symbol)) {
                return new MeaningCall<>(
                        eval,
                        form,
                        List.of(arguments.getFirst(), second.operand),
                        values -> report(
                                second.notation.symbol(),
                                values,
                                form.meaning()
                                        .apply(values[0], second.form.meaning().apply(values[1]))));
            }
            return reported(symbol, form, arguments);
        }

        private <A> Delayed<A> reported(String operator, Form form, List<Argument<Eval>> arguments) {
            return new MeaningCall<>(
                    eval,
                    form,
                    arguments,
                    values -> report(operator, values, form.meaning().apply(values)));
        }

        private Object report(String operator, Object[] operands, Object result) {
            listener.accept(new Operation(operator, List.of(operands), result));
            return result;
        }
    }
}
