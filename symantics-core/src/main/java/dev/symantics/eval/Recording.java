package dev.symantics.eval;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Locating;
import dev.symantics.Origin;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The adapter behind {@link Why}. Each form goes to the evaluator as it would in a plain run, so to the same instance or
 * meaning. But each of its operands is {@link Recorded}, which shows what the form asks for and what it is given.
 */
record Recording(Eval eval, Recorder recorder) implements Locating<Recording> {
    /** This interpreter's {@code repr}: the evaluator's code, and what it is the code of. */
    private record Code<A>(Kind<Eval, A> code, Part part) implements Kind<Recording, A> {}

    /** The value of a closed term that this adapter has been run over. */
    <A> A value(Kind<Recording, A> term) {
        Code<A> whole = (Code<A>) term;
        return eval.value(Recorded.of(whole.code, new Visit.Role(whole.part, null, 0), Map.of(), recorder));
    }

    @Override
    public Interpreter<Recording> at(Origin origin) {
        return new Recording(eval.from(origin), recorder);
    }

    @Override
    public <A> Kind<Recording, A> node(Form form, List<Argument<Recording>> arguments) {
        Part.Call call = new Part.Call(form, eval.origin);
        List<Argument<Eval>> recorded = new ArrayList<>(arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
            Object literal = arguments.get(i) instanceof Argument.Literal<Recording> given ? given.value() : null;
            call.operands.add(new Part.Operand(literal, new ArrayList<>(0), new ArrayList<>(1)));
            recorded.add(argument(call, i, arguments.get(i)));
        }
        return new Code<>(form.<Eval, A>call(new Measuring(eval), recorded), call);
    }

    private Argument<Eval> argument(Part.Call call, int index, Argument<Recording> argument) {
        return switch (argument) {
            case Argument.Literal<Recording> literal -> new Argument.Literal<>(literal.value());
            case Argument.Single<Recording> single -> new Argument.Single<>(operand(call, index, single.term()));
            case Argument.Many<Recording> many ->
                new Argument.Many<>(many.terms().stream()
                        .<Kind<Eval, ?>>map(term -> operand(call, index, term))
                        .toList());
            case Argument.Binder<Recording> binder ->
                new Argument.Binder<>(binder.variables(), variables -> body(call, index, binder, variables));
        };
    }

    private Kind<Eval, ?> operand(Part.Call call, int index, Kind<Recording, ?> term) {
        Code<?> operand = (Code<?>) term;
        call.operands.get(index).terms().add(operand.part);
        return Recorded.of(operand.code, new Visit.Role(operand.part, call, index), Map.of(), recorder);
    }

    private Kind<Eval, ?> body(
            Part.Call call, int index, Argument.Binder<Recording> binder, List<Kind<Eval, ?>> variables) {
        List<String> written = call.origin.names(index);
        List<Part.Name> names = new ArrayList<>();
        List<Kind<Recording, ?>> named = new ArrayList<>();
        Map<Part.Name, Piece<?>> reported = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            Piece<?> variable = Piece.of(variables.get(i));
            int number = variable.code() instanceof Variable<?> plain ? plain.binder() : eval.nextBinder() - 1;
            names.add(new Part.Name(i < written.size() ? written.get(i) : "x" + (number - 1)));
            named.add(new Code<>(variable, names.getLast()));
            // To read a variable that stands for a computation would be to run it. A function's is shown by its call.
            if (variable.code() instanceof Variable<?> && !call.form.result().isFunction()) {
                reported.put(names.getLast(), variable);
            }
        }
        Code<?> body = (Code<?>) binder.body().apply(named);
        call.operands.set(index, new Part.Operand(null, names, List.of(body.part)));
        return Recorded.of(body.code, new Visit.Role(body.part, call, index), reported, recorder);
    }
}
