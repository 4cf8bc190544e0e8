package dev.symantics.stack;

import dev.symantics.Kind;
import dev.symantics.Kind2;
import dev.symantics.SymanticsException;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A use of a strict form that the code generator does not know, as one instruction that calls the form's meaning.
 *
 * <p>For example, {@code round(x, 2)} has one term and one literal. The term's value comes from the stack and the
 * literal is a part of the instruction, so the code is that of {@code x} and then {@code round 2}.
 *
 * @param <R> the witness of the code generator
 */
record FormInstruction<R>(Form form, List<Argument<R>> arguments) {
    /** The terms whose values the instruction takes from the stack, in the order in which they are pushed. */
    List<Kind<R, ?>> operands() {
        List<Kind<R, ?>> terms = new ArrayList<>();
        for (Argument<R> argument : arguments) {
            if (argument instanceof Argument.Single<R> single) {
                terms.add(single.term());
            } else if (argument instanceof Argument.Many<R> many) {
                terms.addAll(many.terms());
            }
        }
        return terms;
    }

    /** The instruction. Its operands are counted at run time, so it is the caller who knows the stack {@code S}. */
    <V, S> Kind2<V, S, Push<Object, Bot>> in(StackSym<V> view) {
        Segment<Object, Bot, S> operands = new Segment<>(operands().size());
        return Views.open(view, "the form '" + form + "'")
                .instruction(name(), operands, Segment.one(), s -> new Push<>(apply(operands.values(s)), Bot.BOT));
    }

    private Object apply(List<Object> operands) {
        List<Object> values = new ArrayList<>();
        int taken = 0;
        for (Argument<R> argument : arguments) {
            if (argument instanceof Argument.Literal<R>(Object value)) {
                values.add(value);
            } else if (argument instanceof Argument.Many<R>(List<Kind<R, ?>> terms)) {
                values.add(List.copyOf(operands.subList(taken, taken + terms.size())));
                taken += terms.size();
            } else {
                values.add(operands.get(taken++));
            }
        }
        return form.meaning().apply(values.toArray());
    }

    /** The form's name, with its literals and the lengths of its lists. */
    private String name() {
        StringJoiner name = new StringJoiner(" ").add(onlyPushesItsLiteral() ? "push" : form.name());
        for (Argument<R> argument : arguments) {
            if (argument instanceof Argument.Literal<R>(Object value)) {
                name.add(Printer.spell(value));
            } else if (argument instanceof Argument.Many<R>(List<Kind<R, ?>> terms)) {
                name.add(String.valueOf(terms.size()));
            }
        }
        return name.toString();
    }

    private boolean onlyPushesItsLiteral() {
        return form.meaning().isPure()
                && arguments.size() == 1
                && arguments.getFirst() instanceof Argument.Literal<R>(Object value)
                && SymanticsException.catching(() -> form.meaning().apply(value))
                        .exists(value::equals);
    }
}
