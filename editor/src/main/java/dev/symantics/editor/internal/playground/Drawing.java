package dev.symantics.editor.internal.playground;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Locating;
import dev.symantics.Origin;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Term;
import dev.symantics.form.Argument;
import dev.symantics.form.Codec;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import dev.symantics.form.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * An interpreter that gives a term's tree as labelled boxes, which the page lays out. A form's label is its pattern with a
 * blank for each term, such as {@code _.exists(r, _)}.
 *
 * @param unnamed counts the variables that their author has not named
 */
record Drawing(Origin origin, AtomicInteger unnamed) implements Locating<Drawing> {
    private static final int MAX_FORMS = 400;
    private static final int MAX_LITERAL = 24;

    private record Box<A>(String label, String kind, List<Box<?>> children) implements Kind<Drawing, A> {
        Map<String, ?> json() {
            return Map.of(
                    "label",
                    label,
                    "kind",
                    kind,
                    "children",
                    children.stream().map(Box::json).toList());
        }
    }

    static Map<String, ?> of(Term<?, ?> term) {
        if (term.size() > MAX_FORMS) {
            throw Problem.of(ProblemKind.LIMIT, "a term of more than " + MAX_FORMS + " forms is too large to draw")
                    .exception();
        }
        return term.interpret(new Drawing(Origin.NOWHERE, new AtomicInteger()), root -> ((Box<?>) root).json());
    }

    @Override
    public Interpreter<Drawing> at(Origin other) {
        return new Drawing(other, unnamed);
    }

    @Override
    public <A> Kind<Drawing, A> node(Form form, List<Argument<Drawing>> arguments) {
        List<Box<?>> children = new ArrayList<>();
        List<List<String>> variables = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            List<String> names = arguments.get(i) instanceof Argument.Binder<Drawing> binder
                    ? names(i, binder.variables().size())
                    : List.of();
            variables.add(names);
            termsOf(arguments.get(i), names).forEach(term -> children.add((Box<?>) term));
        }
        String kind = "form";
        if (form.writing().isConversion()) {
            kind = "conversion";
        } else if (children.isEmpty()) {
            kind = "literal";
        } else if (variables.stream().anyMatch(names -> !names.isEmpty())) {
            kind = "binder";
        }
        return new Box<>(label(form, arguments, variables), kind, children);
    }

    private List<String> names(int parameter, int count) {
        List<String> names = new ArrayList<>(origin.names(parameter));
        while (names.size() < count) {
            names.add("x" + unnamed.getAndIncrement());
        }
        return names;
    }

    private static List<Kind<Drawing, ?>> termsOf(Argument<Drawing> argument, List<String> names) {
        return switch (argument) {
            case Argument.Literal<Drawing> ignored -> List.of();
            case Argument.Single<Drawing> single -> List.of(single.term());
            case Argument.Many<Drawing> many -> many.terms();
            case Argument.Binder<Drawing> binder ->
                List.of(binder.body()
                        .apply(names.stream()
                                .<Kind<Drawing, ?>>map(name -> new Box<>(name, "variable", List.of()))
                                .toList()));
        };
    }

    private static String label(Form form, List<Argument<Drawing>> arguments, List<List<String>> variables) {
        if (form.notation() instanceof Notation.Infix infix) {
            return infix.symbol();
        } else if (form.writing().templates().isEmpty() || form.writing().isConversion()) {
            StringJoiner label = new StringJoiner(" ").setEmptyValue(form.name());
            if (!form.writing().isBare()) {
                label.add(form.name());
            }
            for (int i = 0; i < arguments.size(); i++) {
                if (arguments.get(i) instanceof Argument.Literal<Drawing>) {
                    label.add(hole(form, arguments, i));
                }
                variables.get(i).forEach(label::add);
            }
            return label.toString();
        }
        StringBuilder label = new StringBuilder();
        Notation.Piece previous = null;
        for (Notation.Piece piece : form.writing().templates().getFirst().pieces()) {
            label.append(
                    switch (piece) {
                        case Notation.Words(String words) -> words;
                        case Notation.Hole(int index) -> hole(form, arguments, index);
                        case Notation.Variable(int parameter, int index) ->
                            previous instanceof Notation.Variable
                                    ? ""
                                    : variables.get(parameter).get(index);
                    });
            previous = piece;
        }
        return label.toString();
    }

    private static String hole(Form form, List<Argument<Drawing>> arguments, int index) {
        if (arguments.get(index) instanceof Argument.Literal<Drawing>(Object value)
                && form.parameters().get(index) instanceof Parameter.Literal parameter) {
            Codec<?> codec = parameter.codec();
            String quoted = Problem.quote(codec.write(value), MAX_LITERAL);
            boolean isText =
                    value instanceof String && form.writing().fieldNames().isEmpty();
            return isText ? quoted : quoted.substring(1, quoted.length() - 1);
        }
        return "_";
    }
}
