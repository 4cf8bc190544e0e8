package dev.symantics.format;

import dev.symantics.Depth;
import dev.symantics.Kind2;

/** The interpreter behind {@code sprintf}: a pattern writes the values of its own fields, and returns the others. */
class Printer implements FormatSym<Printer> {
    interface Printing<A, B> extends Kind2<Printer, A, B> {
        A print(B values, StringBuilder out, int level);
    }

    static <V> String print(Kind2<Printer, End, V> pattern, V values) {
        return Depth.attempt(() -> {
            StringBuilder out = new StringBuilder();
            narrow(pattern).print(values, out, 0);
            return out.toString();
        });
    }

    @Override
    public <A> Printing<A, A> lit(String text) {
        return (values, out, level) -> {
            out.append(text);
            return values;
        };
    }

    @Override
    public <A> Kind2<Printer, A, Arg<Long, A>> int_() {
        return spelled(Spelling.INTEGER);
    }

    @Override
    public <A> Kind2<Printer, A, Arg<Character, A>> char_() {
        return spelled(Spelling.CHARACTER);
    }

    @Override
    public <A, B, C> Printing<A, C> seq(Kind2<Printer, B, C> p1, Kind2<Printer, A, B> p2) {
        return (values, out, level) -> {
            Depth.reached(level);
            return narrow(p2).print(narrow(p1).print(values, out, level + 1), out, level + 1);
        };
    }

    static <X, A> Printing<A, Arg<X, A>> spelled(Spelling<X> spelling) {
        return (values, out, level) -> {
            out.append(spelling.show().apply(values.first()));
            return values.rest();
        };
    }

    private static <A, B> Printing<A, B> narrow(Kind2<Printer, A, B> pattern) {
        return (Printing<A, B>) pattern;
    }
}
