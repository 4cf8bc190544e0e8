package dev.symantics.view;

import dev.symantics.Kind;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import dev.symantics.form.Parameter;
import dev.symantics.internal.Literals;
import java.util.ArrayList;
import java.util.List;

/** The view's uniform rule: prints a form as its {@link Notation} says. */
record Notated(Form form, List<Argument<View>> arguments) {
    <A> Kind<View, A> text() {
        return switch (form.notation()) {
            case Notation.Literal ignored -> Text.of(literal(0));
            case Notation.Application ignored -> View.format("(_ _)", Text.tight(term(0)), Text.tight(term(1)));
            case Notation.Infix infix -> View.format("(_ _ _)", term(0), Text.of(infix.symbol()), term(1));
            case Notation.Prefix prefix ->
                View.format(
                        Character.isJavaIdentifierStart(prefix.symbol().codePointAt(0)) ? "(_ _)" : "(__)",
                        Text.of(prefix.symbol()),
                        Text.tight(term(0)));
            case Notation.Mixfix mixfix -> (Text<A>) (out, level) -> printMixfix(mixfix, out, level);
            case Notation.Call ignored -> (Text<A>) this::printCall;
        };
    }

    private void printMixfix(Notation.Mixfix mixfix, StringBuilder out, int level) {
        String prefix = mixfix.recursive() ? "self" : "x";
        out.append('(');
        for (Notation.Piece piece : mixfix.pieces()) {
            switch (piece) {
                case Notation.Words words -> out.append(words.text());
                case Notation.Variable variable -> out.append(prefix).append(level + variable.index());
                case Notation.Hole hole -> printArgument(hole.parameter(), prefix, out, level);
            }
        }
        out.append(')');
    }

    private void printCall(StringBuilder out, int level) {
        out.append(form.name()).append('(');
        for (int i = 0; i < arguments.size(); i++) {
            out.append(i == 0 ? "" : ", ");
            if (arguments.get(i) instanceof Argument.Binder<View> binder) {
                for (int v = 0; v < binder.variables().size(); v++) {
                    out.append(v == 0 ? "\\x" : " x").append(level + v);
                }
                out.append(" -> ");
            }
            printArgument(i, "x", out, level);
        }
        out.append(')');
    }

    private void printArgument(int index, String prefix, StringBuilder out, int level) {
        switch (arguments.get(index)) {
            case Argument.Literal<View> ignored -> out.append(literal(index));
            case Argument.Single<View> single -> Text.narrow(single.term()).print(out, level);
            case Argument.Many<View> many -> {
                out.append('[');
                for (int i = 0; i < many.terms().size(); i++) {
                    Text.narrow(many.terms().get(i)).print(out.append(i == 0 ? "" : ", "), level);
                }
                out.append(']');
            }
            case Argument.Binder<View> binder -> {
                List<Kind<View, ?>> variables = new ArrayList<>();
                while (variables.size() < binder.variables().size()) {
                    variables.add(Text.of(prefix + (level + variables.size())));
                }
                Text.narrow(binder.body().apply(variables)).print(out, level + variables.size());
            }
        }
    }

    private Kind<View, ?> term(int index) {
        return ((Argument.Single<View>) arguments.get(index)).term();
    }

    private String literal(int index) {
        return Literals.text(
                ((Parameter.Literal) form.parameters().get(index)).codec(),
                ((Argument.Literal<View>) arguments.get(index)).value());
    }
}
