package dev.symantics.type;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import io.vavr.control.Either;
import java.util.List;

/**
 * A value packed with its type, so that values of different types can travel together and be unpacked safely.
 *
 * {@snippet :
 * Dynamic<?> answer = new Dynamic<>(Type.INT, 42L);
 * answer.as(Type.INT);    // Right(42)
 * answer.as(Type.BOOL);   // Left(expected Bool, found Int)
 * }
 *
 * @param <A> the type, which a holder of {@code Dynamic<?>} does not know
 */
public record Dynamic<A>(Type<A> type, A value) {
    /** The value, if it has the type that is asked for. */
    public <B> Either<Problem, B> as(Type<B> expected) {
        return type.sameAs(expected)
                .map(equal -> Either.<Problem, B>right(equal.cast(value)))
                .orElseGet(() -> Either.left(mismatch(expected)));
    }

    private Problem mismatch(Type<?> expected) {
        List<String> shown = Type.showTogether(List.of(expected, type));
        return Problem.of(ProblemKind.TYPE, "expected " + shown.getFirst() + ", found " + shown.getLast())
                .withTypes(shown.getFirst(), shown.getLast());
    }
}
