package example.reading;

import dev.symantics.Lang;
import dev.symantics.Problem;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.ReadResult;
import dev.symantics.serialize.TermReader;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What reading and running a text comes to, in a line that a table of cases can state. */
final class Outcomes {
    private Outcomes() {}

    /** The value of a closed term, or its problems. */
    static String run(Lang<?> language, String text) {
        return of(TermReader.of(language).read(text), term -> String.valueOf(Eval.run(term)));
    }

    /** The forms of a term by their stored names, or its problems. */
    static String forms(ReadResult<? extends Term<?, ?>> result) {
        return of(
                result,
                term -> Json.write(term)
                        .replaceAll("^.*\"term\": |}$|[\",]", "")
                        .replace('[', '(')
                        .replace(']', ')'));
    }

    static <T> String of(ReadResult<T> result, Function<T, String> shown) {
        return result.isOk() ? shown.apply(result.get()) : lines(result.problems());
    }

    static String lines(List<Problem> problems) {
        return problems.stream().map(Problem::toString).collect(Collectors.joining(" // "));
    }
}
