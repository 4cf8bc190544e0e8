package dev.symantics.format;

import dev.symantics.Depth;
import dev.symantics.Kind2;
import dev.symantics.Limits;
import dev.symantics.Problem;
import io.vavr.control.Either;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The interpreter behind {@code sscanf}: a pattern reads its own fields, and puts their values before those that the
 * rest of the input gives.
 *
 * <p>A field takes the longest text with which the rest still scans, and exact spellings are tried before all others.
 * So if only one list of values prints as the input, the scan gives that list.
 *
 * <p>For example, {@code %d00} scans {@code 1200} thus. The integer takes {@code 1200}, and {@code 00} fails at the end
 * of the input. It takes {@code 120}, which fails too. Then it takes {@code 12}, and the rest scans.
 */
class Scanner implements FormatSym<Scanner> {
    interface Scanning<A, B> extends Kind2<Scanner, A, B> {
        Optional<B> scan(Input in, int at, IntFunction<Optional<A>> rest);
    }

    static <V> Either<Problem, V> scan(Kind2<Scanner, End, V> pattern, String text) {
        return Depth.attempt(() ->
                whole(pattern, new Input(text, true)).orElse(() -> whole(pattern, new Input(text, false))));
    }

    @Override
    public <A> Scanning<A, A> lit(String text) {
        return (in, at, rest) -> in.text().startsWith(text, at)
                ? rest.apply(at + text.length())
                : in.expected(at, () -> Problem.quote(text));
    }

    @Override
    public <A> Kind2<Scanner, A, Arg<Long, A>> int_() {
        return spelled(Spelling.INTEGER);
    }

    @Override
    public <A> Kind2<Scanner, A, Arg<Character, A>> char_() {
        return spelled(Spelling.CHARACTER);
    }

    @Override
    public <A, B, C> Scanning<A, C> seq(Kind2<Scanner, B, C> p1, Kind2<Scanner, A, B> p2) {
        return (in, at, rest) -> {
            in.descend();
            return narrow(p1).scan(in, at, next -> narrow(p2).scan(in, next, rest));
        };
    }

    static <X, A> Scanning<A, Arg<X, A>> spelled(Spelling<X> spelling) {
        // The key of this field's tries. What follows a field is always the same, since its type lets it stand at only
        // one place in a pattern.
        Object field = new Object();
        return (in, at, rest) -> {
            if (!in.isFirstTry(field, at)) {
                return Optional.empty();
            }
            for (int end = spelling.furthestEnd(in.text(), at); end >= at + spelling.width(); end--) {
                Limits.checkInterrupt();
                Optional<X> value = spelling.read(in, at, end);
                Optional<A> others = value.isPresent() ? rest.apply(end) : Optional.empty();
                if (others.isPresent()) {
                    return Optional.of(new Arg<>(value.orElseThrow(), others.get()));
                }
            }
            return in.expected(at, spelling::name);
        };
    }

    /**
     * A field that may end anywhere. Scanned as the others are, it would take quadratic time. But whether the rest
     * scans does not depend on where the field began, so each end is tried once, and only the text that is kept is
     * copied.
     */
    static <X, A> Scanning<A, Arg<X, A>> anyText(Spelling<X> spelling) {
        Object field = new Object();
        return (in, at, rest) -> {
            int nearest = at + spelling.width();
            for (int end = in.claimEnds(field, nearest); end >= nearest; end--) {
                Limits.checkInterrupt();
                Optional<A> others = rest.apply(end);
                if (others.isPresent()) {
                    return Optional.of(new Arg<>(spelling.read(in, at, end).orElseThrow(), others.get()));
                }
            }
            return in.expected(at, spelling::name);
        };
    }

    private static <V> Either<Problem, V> whole(Kind2<Scanner, End, V> pattern, Input in) {
        IntFunction<Optional<End>> end =
                at -> at == in.text().length() ? Optional.of(End.END) : in.expected(at, () -> Input.END);
        Optional<V> values = narrow(pattern).scan(in, 0, end);
        return values.isPresent() ? Either.right(values.get()) : Either.left(in.problem());
    }

    private static <A, B> Scanning<A, B> narrow(Kind2<Scanner, A, B> pattern) {
        return (Scanning<A, B>) pattern;
    }
}
