package dev.symantics.transforms;

import dev.symantics.Kind;
import dev.symantics.Origin;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.transforms.Partial.Known;
import dev.symantics.transforms.Partial.Unknown;
import dev.symantics.transforms.Partial.Value;
import dev.symantics.transforms.Residue.Finished;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The uniform rule of partial evaluation, at one use of a form: call the meaning now, if it is pure and all that it
 * asks for is known; otherwise leave the form in the result.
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

    /** An argument on demand, which is not looked at before it is asked for: it may be a recursive call. */
    private final class Demanded implements Operand {
        private final Type<?> type;
        private final Kind<PartialEval, ?> term;
        private @Nullable Finished finished;
        private @Nullable Object constant;
        private int demands;

        Demanded(Type<?> type, Kind<PartialEval, ?> term) {
            this.type = type;
            this.term = term;
        }

        @Override
        public Supplier<Object> known() {
            return () -> {
                Object value = demand();
                if (value == null) {
                    lacking = this;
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
                finished = residue.apart(term);
                Value<?> value = note(type, finished.value());
                constant = finished.block().hasEffects() ? null : valueOf(value);
            }
            return finished.block();
        }
    }

    /** A meaning that asks for one argument more often than this is taken for a loop, and left to run time. */
    private static final int MAX_DEMANDS = 1_000;

    private final Form form;
    private final Origin origin;
    private final Residue residue;
    private final LiteralForms literals;
    private final List<Operand> operands = new ArrayList<>(2);
    private Type<?> resultType;
    private @Nullable Demanded lacking;

    Folding(Form form, Origin origin, Residue residue, LiteralForms literals) {
        this.form = form;
        this.origin = origin;
        this.residue = residue;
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
                yield single.onDemand() ? new Demanded(single.type(), term) : strict(single.type(), term);
            }
            case Argument.Many<PartialEval>(List<Kind<PartialEval, ?>> terms) ->
                listed(((Parameter.Many) parameter).element(), terms);
            case Argument.Binder<PartialEval> binder ->
                new Fixed(null, () -> residue.under(binder, ((Parameter.Binder) parameter).onDemand()));
        };
    }

    private Operand strict(Type<?> type, Kind<PartialEval, ?> term) {
        Value<?> value = note(type, Partial.evaluate(term));
        return new Fixed(valueOf(value), () -> new Residual.Strict(value.code()));
    }

    private Operand listed(Type<?> type, List<Kind<PartialEval, ?>> terms) {
        List<Value<?>> values = new ArrayList<>(terms.size());
        for (Kind<PartialEval, ?> term : terms) {
            values.add(note(type, Partial.evaluate(term)));
        }
        boolean known = values.stream().allMatch(value -> value instanceof Known<?>);
        return new Fixed(
                known ? values.stream().map(Folding::valueOf).toList() : null,
                () -> new Residual.Listed(values.stream().map(Value::code).toList()));
    }

    /** Where a rule's result is a type variable, an argument of that type tells which literals can spell it. */
    private Value<?> note(Type<?> type, Value<?> value) {
        if (resultType.isVariable()
                && type.equals(resultType)
                && value instanceof Known<?> known
                && known.type().isGround()) {
            resultType = known.type();
        }
        return value;
    }

    /** A pure meaning may be started again, so it is, each time it asks for an argument that turns out to be known. */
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
            Demanded asked = lacking;
            if (asked == null) {
                return (A) result;
            }
            lacking = null;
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
        return residue.add(form, parts, effectful).from(origin);
    }

    private static @Nullable Object valueOf(Value<?> value) {
        return value instanceof Known<?> known ? known.value() : null;
    }
}
