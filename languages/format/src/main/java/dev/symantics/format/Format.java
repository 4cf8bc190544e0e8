package dev.symantics.format;

import static dev.symantics.format.End.END;

import dev.symantics.Any;
import dev.symantics.Depth;
import dev.symantics.Kind2;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import io.vavr.Function3;
import io.vavr.Function4;
import io.vavr.control.Either;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A pattern as a value, which prints, scans and gives its C format string. It is immutable and safe to share.
 *
 * {@snippet :
 * var format = Format.of(f -> f.seq(f.lit("The value of "), f.char_(), f.lit(" is "), f.int_()));
 * Format.sprintf(format, 'x', 3L);                                     // The value of x is 3
 * Format.sscanf("The value of x is 3", format, (c, n) -> c + "=" + n); // Right(x=3)
 * format.toString();                                                   // The value of %c is %d
 * }
 *
 * <p>{@code sprintf} and {@code sscanf} serve up to four fields; {@link #print} and {@link #scan} serve any number.
 *
 * @param <V> the values of the fields: {@link Arg}s up to an {@link End}
 */
public final class Format<V> {
    private final Function<LayoutSym<Any>, Kind2<Any, End, V>> pattern;
    private final Kind2<Printer, End, V> printing;
    private final Kind2<Scanner, End, V> scanning;
    private final Kind2<CFormat, End, V> writing;

    private Format(Function<LayoutSym<Any>, Kind2<Any, End, V>> pattern) {
        this.pattern = pattern;
        this.printing = interpret(new Fields.FieldPrinter());
        this.scanning = interpret(new Fields.FieldScanner());
        this.writing = interpret(new Fields.FieldCFormat());
    }

    /** The pattern that a function builds. The function runs once for each interpreter, and should have no effects. */
    public static <V> Format<V> of(Function<LayoutSym<Any>, Kind2<Any, End, V>> pattern) {
        return Depth.attempt(() -> new Format<>(pattern));
    }

    /**
     * As {@link #of}, for a pattern with text or with fields of your own. An interpreter of yours must then implement
     * {@link OpenFormatSym}.
     */
    public static <V> Format<V> open(Function<OpenFormatSym<Any>, Kind2<Any, End, V>> pattern) {
        return of(f -> {
            if (f instanceof OpenFormatSym<Any> open) {
                return pattern.apply(open);
            }
            String message = "a pattern made by Format.open needs an interpreter that implements OpenFormatSym, which "
                    + f.getClass().getName() + " does not";
            throw Problem.of(ProblemKind.UNSUPPORTED, message).exception();
        });
    }

    /** This pattern under an interpreter of your own. */
    @SuppressWarnings("unchecked") // Nothing belongs to the witness Any, so a pattern written at it works at every R.
    public <R> Kind2<R, End, V> interpret(LayoutSym<R> interpreter) {
        return (Kind2<R, End, V>) pattern.apply((LayoutSym<Any>) interpreter);
    }

    /** The text of these values. */
    public String print(V values) {
        return Printer.print(printing, values);
    }

    /** The values that the whole of a text spells, or where it departs from the pattern and what was expected there. */
    public Either<Problem, V> scan(String text) {
        return SymanticsException.catching(() -> Scanner.scan(scanning, text)).flatMap(values -> values);
    }

    /** The C format string, such as {@code %c is %05d}. */
    @Override
    public String toString() {
        return CFormat.write(writing);
    }

    /** Prints a pattern that has no field. */
    public static String sprintf(Format<End> format) {
        return format.print(END);
    }

    /** Prints a pattern that has one field. */
    public static <A> String sprintf(Format<Arg<A, End>> format, A a) {
        return format.print(new Arg<>(a, END));
    }

    /** Prints a pattern that has two fields. */
    public static <A, B> String sprintf(Format<Arg<A, Arg<B, End>>> format, A a, B b) {
        return format.print(new Arg<>(a, new Arg<>(b, END)));
    }

    /** Prints a pattern that has three fields. */
    public static <A, B, C> String sprintf(Format<Arg<A, Arg<B, Arg<C, End>>>> format, A a, B b, C c) {
        return format.print(new Arg<>(a, new Arg<>(b, new Arg<>(c, END))));
    }

    /** Prints a pattern that has four fields. */
    public static <A, B, C, D> String sprintf(Format<Arg<A, Arg<B, Arg<C, Arg<D, End>>>>> format, A a, B b, C c, D d) {
        return format.print(new Arg<>(a, new Arg<>(b, new Arg<>(c, new Arg<>(d, END)))));
    }

    /** Scans one field, and returns its value. */
    public static <A> Either<Problem, A> sscanf(String text, Format<Arg<A, End>> format) {
        return format.scan(text).map(Arg::first);
    }

    /** Scans one field, and hands its value to a consumer. */
    public static <A, X> Either<Problem, X> sscanf(String text, Format<Arg<A, End>> format, Function<A, X> consumer) {
        return format.scan(text).map(v -> consumer.apply(v.first()));
    }

    /** Scans two fields, and hands their values to a consumer. */
    public static <A, B, X> Either<Problem, X> sscanf(
            String text, Format<Arg<A, Arg<B, End>>> format, BiFunction<A, B, X> consumer) {
        return format.scan(text).map(v -> consumer.apply(v.first(), v.rest().first()));
    }

    /** Scans three fields, and hands their values to a consumer. */
    public static <A, B, C, X> Either<Problem, X> sscanf(
            String text, Format<Arg<A, Arg<B, Arg<C, End>>>> format, Function3<A, B, C, X> consumer) {
        return format.scan(text)
                .map(v -> consumer.apply(
                        v.first(), v.rest().first(), v.rest().rest().first()));
    }

    /** Scans four fields, and hands their values to a consumer. */
    public static <A, B, C, D, X> Either<Problem, X> sscanf(
            String text, Format<Arg<A, Arg<B, Arg<C, Arg<D, End>>>>> format, Function4<A, B, C, D, X> consumer) {
        return format.scan(text)
                .map(v -> consumer.apply(
                        v.first(),
                        v.rest().first(),
                        v.rest().rest().first(),
                        v.rest().rest().rest().first()));
    }
}
