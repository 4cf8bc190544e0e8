package dev.symantics.cat;

import dev.symantics.Depth;
import dev.symantics.Limits;
import java.util.List;
import java.util.function.LongConsumer;

/** The interpreter that prints a term on one line, as text that reads back as the same term. */
final class Printer implements StatedTypeSym<Runnable> {
    private final StringBuilder out = new StringBuilder();
    private final LongConsumer requireLength;

    private Printer(LongConsumer requireLength) {
        this.requireLength = requireLength;
    }

    static String print(Code code) {
        return print(code, any -> {});
    }

    /** Prints what a run made. */
    static String print(Code code, Limits limits) {
        return print(code, Bound.printedLength("stack", limits)::require);
    }

    private static String print(Code code, LongConsumer requireLength) {
        return Depth.run(code.forms(), () -> {
            Printer printer = new Printer(requireLength);
            code.interpret(printer).run();
            return printer.out.toString();
        });
    }

    @Override
    public Runnable lit(long value) {
        return () -> token(Long.toString(value));
    }

    @Override
    public Runnable bool(boolean value) {
        return () -> token(Boolean.toString(value));
    }

    @Override
    public Runnable quote(Runnable body) {
        return () -> {
            token("[");
            body.run();
            out.append(']');
        };
    }

    @Override
    public Runnable sequence(List<Runnable> terms) {
        return () -> terms.forEach(Runnable::run);
    }

    @Override
    public Runnable define(String name, Runnable body) {
        return () -> {
            token("define " + name + " {");
            body.run();
            token("}");
        };
    }

    @Override
    public Runnable define(String name, String type, Runnable body) {
        return define(name + " : " + type, body);
    }

    @Override
    public Runnable call(String name) {
        return () -> token(name);
    }

    @Override
    public Runnable word(Word word) {
        return () -> token(word.name());
    }

    private void token(String text) {
        requireLength.accept((long) out.length() + text.length());
        if (!out.isEmpty() && out.charAt(out.length() - 1) != '[') {
            out.append(' ');
        }
        out.append(text);
    }
}
