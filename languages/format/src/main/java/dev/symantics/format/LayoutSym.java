package dev.symantics.format;

import dev.symantics.Kind2;

/**
 * Patterns with width, padding and precision. A pattern or an interpreter that knows only {@link FormatSym} needs no
 * change.
 *
 * @param <R> the witness of an interpreter
 */
public interface LayoutSym<R> extends FormatSym<R> {
    /** A padded integer: C's {@code %5d}, {@code %-5d} or {@code %05d}. */
    <A> Kind2<R, A, Arg<Long, A>> int_(Width width);

    /** A character padded with spaces: C's {@code %5c} or {@code %-5c}. */
    <A> Kind2<R, A, Arg<Character, A>> char_(Width.Spaces width);

    /** A padded number with {@code precision} digits after its point, from 0 to 1,000: C's {@code %8.2f}. */
    <A> Kind2<R, A, Arg<Double, A>> decimal(Width width, int precision);

    /** A number with {@code precision} digits after its point, from 0 to 1,000: C's {@code %.2f}. */
    default <A> Kind2<R, A, Arg<Double, A>> decimal(int precision) {
        return decimal(Width.right(1), precision);
    }
}
