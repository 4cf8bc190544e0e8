package dev.symantics.format;

import dev.symantics.Depth;
import dev.symantics.Kind2;

/** The interpreter that gives a pattern's C format string. */
class CFormat implements FormatSym<CFormat> {
    interface Writing<A, B> extends Kind2<CFormat, A, B> {
        void write(StringBuilder out, int level);
    }

    static <A, B> String write(Kind2<CFormat, A, B> pattern) {
        return Depth.attempt(() -> {
            StringBuilder out = new StringBuilder();
            narrow(pattern).write(out, 0);
            return out.toString();
        });
    }

    @Override
    public <A> Kind2<CFormat, A, A> lit(String text) {
        return verbatim(text.replace("%", "%%"));
    }

    @Override
    public <A> Kind2<CFormat, A, Arg<Long, A>> int_() {
        return verbatim("%d");
    }

    @Override
    public <A> Kind2<CFormat, A, Arg<Character, A>> char_() {
        return verbatim("%c");
    }

    @Override
    public <A, B, C> Writing<A, C> seq(Kind2<CFormat, B, C> p1, Kind2<CFormat, A, B> p2) {
        return (out, level) -> {
            Depth.reached(level);
            narrow(p1).write(out, level + 1);
            narrow(p2).write(out, level + 1);
        };
    }

    static <A, B> Writing<A, B> verbatim(String text) {
        return (out, level) -> out.append(text);
    }

    private static <A, B> Writing<A, B> narrow(Kind2<CFormat, A, B> pattern) {
        return (Writing<A, B>) pattern;
    }
}
