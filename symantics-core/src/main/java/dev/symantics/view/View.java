package dev.symantics.view;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.base.Symantics;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.internal.term.ClosedTerm;
import java.util.List;
import java.util.function.Function;

/**
 * The paper's {@code view}: a term as fully bracketed text, which the parser reads back with the same value. A variable
 * is named by how many binders enclose its own, and stated types are left out.
 *
 * {@snippet :
 * View.show(EXP_SYM.term(s -> s.add(s.lit(8), s.neg(s.lit(3)))));   // (8 + (-3))
 * }
 */
public final class View implements Interpreter<View>, Symantics<View> {
    /** The view as an interpreter, to hand to another. */
    public View() {}

    public static String show(Term<?, ?> term) {
        ClosedTerm<?, ?> closed = ClosedTerm.of(term);
        return closed.walk(() -> text(closed.<View>spliced(new View())));
    }

    /** The text of a closed term that this interpreter has been run over. */
    public static String text(Kind<View, ?> term) {
        StringBuilder out = new StringBuilder();
        Text.narrow(term).print(out, 0);
        return out.toString();
    }

    /**
     * For instances: a template with a term in place of each underscore. Underscores after the last term stay.
     *
     * @throws SymanticsException if there are more terms than underscores
     */
    @SafeVarargs
    public static <A> Kind<View, A> format(String template, Kind<View, ?>... terms) {
        int holes = 0;
        for (int at = template.indexOf('_'); at >= 0; at = template.indexOf('_', at + 1)) {
            holes++;
        }
        if (holes < terms.length) {
            String message = "the template " + Problem.quote(template) + " needs an underscore for each of its "
                    + terms.length + " terms, and has " + holes;
            throw Problem.of(ProblemKind.ARITY, message).exception();
        }
        return (Text<A>) (out, level) -> {
            int from = 0;
            for (Kind<View, ?> term : terms) {
                int hole = template.indexOf('_', from);
                Text.narrow(term).print(out.append(template, from, hole), level);
                from = hole + 1;
            }
            out.append(template, from, template.length());
        };
    }

    /** For instances: a text with a new variable in it, whose name starts with {@code prefix}. */
    public static <A, B> Kind<View, B> bind(String prefix, Function<Kind<View, A>, Kind<View, B>> text) {
        return (Text<B>)
                (out, level) -> Text.narrow(text.apply(Text.of(prefix + level))).print(out, level + 1);
    }

    @Override
    public Kind<View, Long> lit(long n) {
        return Text.of(Long.toString(n));
    }

    @Override
    public Kind<View, Long> neg(Kind<View, Long> a) {
        return format("(-_)", Text.tight(a));
    }

    @Override
    public Kind<View, Long> add(Kind<View, Long> a, Kind<View, Long> b) {
        return format("(_ + _)", a, b);
    }

    @Override
    public <A, B> Kind<View, Function<A, B>> lam(Function<Kind<View, A>, Kind<View, B>> body) {
        return View.<A, Function<A, B>>bind("x", x -> format("(\\_ -> _)", x, body.apply(x)));
    }

    @Override
    public <A, B> Kind<View, B> app(Kind<View, Function<A, B>> function, Kind<View, A> argument) {
        return format("(_ _)", function, Text.tight(argument));
    }

    /** Any other form is printed in its notation. */
    @Override
    public <A> Kind<View, A> node(Form form, List<Argument<View>> arguments) {
        return new Notated(form, arguments).text();
    }
}
