package dev.symantics.transforms;

import dev.symantics.Kind;
import dev.symantics.Origin;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.transforms.BlockBuilder.Finished;
import dev.symantics.transforms.Partial.Known;
import dev.symantics.transforms.Partial.Unknown;
import dev.symantics.transforms.Partial.Value;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Partially evaluates one use of a form that has no instance of its own. If its meaning is pure and every argument that
 * it asks for is known, the meaning is called now: {@code 84 / 2} becomes {@code 42}. Otherwise the form stays in the
 * result, with its arguments partially evaluated.
 */
final class Folding {
    /** One argument. Each is evaluated at most once. */
    private interface Operand {
        /** What the meaning takes for it, if that is known. */
        @Nullable
        Object known();

        Residual.Part code();
    }

    private record Fixed(@Nullable Object known, Supplier<Residual.Part> part) implements Operand {
        @Override
        public Residual.Part code() {
            return part.get();
        }
    }

    /**
     * An argument that the meaning takes as a {@code Supplier}. It is evaluated only if the meaning asks for it, since
     * it may be a recursive call that would never end.
     */
    private final class OnDemand implements Operand {
        private final Type<?> type;
        private final Kind<PartialEval, ?> term;
        private @Nullable Finished finished;
        private @Nullable Object constant;
        private int demands;

        OnDemand(Type<?> type, Kind<PartialEval, ?> term) {
            this.type = type;
            this.term = term;
        }

        @Override
        public Supplier<Object> known() {
            return () -> {
                Object value = demand();
                if (value == null) {
                    askedFor = this;
                    throw new IllegalStateException("an argument is not known yet");
                }
                return value;
            };
        }

        @Nullable
        Object demand() {
            return ++demands > MAX_DEMANDS ? null : constant;
        }

        @Override
        public Residual.Part code() {
            if (finished == null) {
                finished = blocks.inNewBlock(term);
                Value<?> value = refineResultType(type, finished.value());
                constant = finished.block().hasEffects() ? null : valueOf(value);
            }
            return finished.block();
        }
    }

    /** A meaning that asks for one argument more often than this is taken for a loop, and left to run time. */
    private static final int MAX_DEMANDS = 1_000;

    private final Form form;
    private final Origin origin;
    private final BlockBuilder blocks;
    private final LiteralForms literals;
    private final List<Operand> operands = new ArrayList<>(2);
    private Type<?> resultType;
    private @Nullable OnDemand askedFor;

    Folding(Form form, Origin origin, BlockBuilder blocks, LiteralForms literals) {
        this.form = form;
        this.origin = origin;
        this.blocks = blocks;
        this.literals = literals;
        this.resultType = form.result();
    }

    /** The result of the form. If it is {@code total} it cannot fail, so it is dropped if nothing uses it. */
    <A> Value<A> of(List<Argument<PartialEval>> arguments, boolean total) {
        for (int i = 0; i < arguments.size(); i++) {
            operands.add(operand(form.parameters().get(i), arguments.get(i)));
        }
        @Nullable A value = form.meaning().isPure() ? fold() : null;
        if (value == null || LiteralForms.isTooLong(value)) {
            return new Unknown<>(leave(!total && value == null));
        }
        Optional<Residual> literal = literals.spell(resultType, value);
        return new Known<>(value, resultType, literal.orElseGet(() -> leave(false)));
    }

    private Operand operand(Parameter parameter, Argument<PartialEval> argument) {
        return switch (argument) {
            case Argument.Literal<PartialEval>(Object value) -> new Fixed(value, () -> new Residual.Literal(value));
            case Argument.Single<PartialEval>(Kind<PartialEval, ?> term) -> {
                Parameter.Single single = (Parameter.Single) parameter;
                yield single.onDemand() ? new OnDemand(single.type(), term) : strict(single.type(), term);
            }
            case Argument.Many<PartialEval>(List<Kind<PartialEval, ?>> terms) ->
                listed(((Parameter.Many) parameter).element(), terms);
            case Argument.Binder<PartialEval> binder ->
                new Fixed(null, () -> blocks.binderBody(binder, ((Parameter.Binder) parameter).onDemand()));
        };
    }

    private Operand strict(Type<?> type, Kind<PartialEval, ?> term) {
        Value<?> value = refineResultType(type, Partial.evaluate(term));
        return new Fixed(valueOf(value), () -> new Residual.Strict(value.code()));
    }

    private Operand listed(Type<?> type, List<Kind<PartialEval, ?>> terms) {
        List<Value<?>> values = new ArrayList<>(terms.size());
        for (Kind<PartialEval, ?> term : terms) {
            values.add(refineResultType(type, Partial.evaluate(term)));
        }
        boolean known = values.stream().allMatch(value -> value instanceof Known<?>);
        return new Fixed(
                known ? values.stream().map(Folding::valueOf).toList() : null,
                () -> new Residual.Listed(values.stream().map(Value::code).toList()));
    }

    /**
     * If the form's result type is a variable, learns it from a known argument of that same type. The type is needed to
     * find a literal for the result.
     */
    private Value<?> refineResultType(Type<?> type, Value<?> value) {
        if (resultType.isVariable()
                && type.equals(resultType)
                && value instanceof Known<?> known
                && known.type().isGround()) {
            resultType = known.type();
        }
        return value;
    }

    /**
     * Calls the meaning, and gives null if its result cannot be known now.
     *
     * <p>Take {@code ifZero(0, 1 + 1, f 2)}. The meaning asks for {@code 1 + 1}, which has not been evaluated, so the
     * supplier throws. The argument is evaluated here, outside the meaning, and then the meaning is called again. That
     * is safe because it is pure. {@code f 2} is never looked at.
     */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // a meaning returns its form's type
    private <A> @Nullable A fold() {
        Object[] values = new Object[operands.size()];
        for (int i = 0; i < values.length; i++) {
            Object known = operands.get(i).known();
            if (known == null) {
                return null;
            }
            values[i] = known;
        }
        while (true) {
            Object result = resultOn(values);
            OnDemand asked = askedFor;
            if (asked == null) {
                return (A) result;
            }
            askedFor = null;
            asked.code();
            if (asked.demand() == null) {
                return null;
            }
        }
    }

    private @Nullable Object resultOn(Object[] values) {
        try {
            return form.meaning().apply(values);
        } catch (SymanticsException failure) {
            if (failure.kind() == ProblemKind.INTERRUPTED) {
                throw failure;
            }
            // The form stays in the result, and fails or is charged for there if it is reached.
            return null;
        }
    }

    private Residual leave(boolean effectful) {
        List<Residual.Part> parts = new ArrayList<>(operands.size());
        for (Operand operand : operands) {
            parts.add(operand.code());
        }
        return blocks.add(form, parts, effectful).from(origin);
    }

    private static @Nullable Object valueOf(Value<?> value) {
        return value instanceof Known<?> known ? known.value() : null;
    }
}
