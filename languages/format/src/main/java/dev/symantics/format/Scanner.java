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
        return field(Spelling.INTEGER);
    }

    @Override
    public <A> Kind2<Scanner, A, Arg<Character, A>> char_() {
        return field(Spelling.CHARACTER);
    }

    @Override
    public <A, B, C> Scanning<A, C> seq(Kind2<Scanner, B, C> p1, Kind2<Scanner, A, B> p2) {
        return (in, at, rest) -> {
            in.descend();
            return narrow(p1).scan(in, at, next -> narrow(p2).scan(in, next, rest));
        };
    }

    static <X, A> Scanning<A, Arg<X, A>> field(Spelling<X> spelling) {
        // Its type lets a field stand only once in a pattern, so what follows it is always the same.
        Object field = new Object();
        return (in, at, rest) -> {
            Limits.checkInterrupt();
            if (!in.isFirstTry(field, at)) {
                return Optional.empty();
            }
            int longest = spelling.longest(in.text(), at);
            for (int end = longest; end >= at + spelling.width(); end--) {
                Optional<X> value = spelling.read(in, at, end);
                Optional<A> others = value.isPresent() ? rest.apply(end) : Optional.empty();
                if (others.isPresent()) {
                    return Optional.of(new Arg<>(value.orElseThrow(), others.get()));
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
