package dev.symantics.serialize;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.serialize.internal.JsonValueReader;
import io.vavr.control.Either;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON that is data for a term, and not a term. It takes files as people save them, gives each problem its place,
 * and keeps within the limits on length and nesting.
 *
 * {@snippet :
 * Either<Problem, Map<String, Object>> inputs =
 *         Source.read(file, limits).flatMap(source -> JsonValues.readObject(source, limits));
 * }
 */
public final class JsonValues {
    private JsonValues() {}

    /**
     * The object that a source holds, with its keys in their order. A value is a {@code Map}, a {@code List}, a {@code
     * String}, a {@code Boolean}, null, or a number. A number is a {@code Long} if it has no point or exponent and
     * fits, and otherwise the nearest {@code Double}. A repeated key is a problem, and so is a number past every
     * double.
     */
    public static Either<Problem, Map<String, @Nullable Object>> readObject(Source source, Limits limits) {
        return SymanticsException.catching(() -> JsonValueReader.readObject(source, limits));
    }
}
