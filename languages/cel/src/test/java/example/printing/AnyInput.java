package example.printing;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.cel.CelLang;
import dev.symantics.dyn.DynInputs;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.ReadResult;
import dev.symantics.serialize.ReaderBase;
import dev.symantics.serialize.TermReader;
import java.util.List;
import java.util.function.Function;

/** What must hold of any input at all. The fuzzer's targets use it too. */
public final class AnyInput {
    private static final int MOST_PROBLEMS = 100;

    private AnyInput() {}

    /**
     * A rule gives problems with places, or a term whose source is read back as that term. If it can be formatted, that
     * changes neither.
     *
     * @return whether it gave a term
     */
    public static <L> boolean rule(
            Source source, ReaderBase<L, ?> reader, Function<Source, ReadResult<? extends Term<L, ?>>> read) {
        ReadResult<? extends Term<L, ?>> term = placed(read.apply(source));
        ReadResult<String> formatted = stable(source, reader::format);
        if (formatted.isOk()) {
            require(
                    meaning(read.apply(Source.of(formatted.get()))).equals(meaning(term)),
                    "another meaning in",
                    formatted);
        }
        if (term.isOk() && !reader.isStored(source)) {
            require(formatted.isOk() || source.isDamaged(0, source.text().length()), "no layout:", formatted);
            String text = reader.source(term.get());
            require(meaning(read.apply(Source.of(text))).equals(meaning(term)), "another term from", text);
            String named = Json.writeWithNames(term.get());
            require(meaning(read.apply(Source.of(named))).equals(meaning(term)), "another term from", named);
            require(
                    reader.reads(term.get()).stream()
                            .allMatch(path -> path.lines().count() == 1),
                    "an odd path in",
                    text);
        }
        return term.isOk();
    }

    /**
     * A library gives problems with places, or definitions. If it can be formatted, that changes no definition.
     *
     * @return whether it gave definitions
     */
    public static boolean library(Source source) {
        var plain = TermReader.of(CelLang.CEL).withInputs(DynInputs.class).withLimits(Limits.UNTRUSTED);
        var reader = plain.withLibrary(source);
        ReadResult<List<String>> names = placed(reader.checkLibraries());
        ReadResult<String> formatted = stable(source, plain::formatLibrary);
        if (names.isOk() && !source.isDamaged(0, source.text().length())) {
            require(formatted.isOk(), "no layout:", formatted);
            var tidy = plain.withLibrary(Source.of(formatted.get()));
            for (String name : names.get()) {
                for (String use : List.of(name, name + "(a.b)", name + "(a + 1, 2)")) {
                    var term = placed(reader.read(use));
                    require(meaning(tidy.read(use)).equals(meaning(term)), "another " + use + " in", formatted);
                    // CEL cannot write the conversion of a dynamic argument to a type that its parameter states.
                    boolean hasSource = term.isOk() && !source.text().contains(":");
                    require(!hasSource || reader.read(reader.source(term.get())).isOk(), "no source for", use);
                }
            }
        }
        return names.isOk();
    }

    private static ReadResult<String> stable(Source source, Function<Source, ReadResult<String>> format) {
        ReadResult<String> once = placed(format.apply(source));
        if (once.isOk()) {
            require(format.apply(Source.of(once.get())).toString().equals(once.get()), "a second run changes", once);
        }
        return once;
    }

    private static <T> ReadResult<T> placed(ReadResult<T> result) {
        require(result.problems().size() <= MOST_PROBLEMS, "too many problems:", result);
        for (Problem problem : result.problems()) {
            boolean ofWhole = problem.kind() == ProblemKind.INPUT || problem.kind() == ProblemKind.LIMIT;
            require(problem.line().isPresent() || ofWhole, "no place in", problem);
            require(problem.toString().codePoints().noneMatch(Source::isInvisible), "a control character in", problem);
            require(result.describe(problem).lines().count() <= 3, "too many lines in", problem);
        }
        return result;
    }

    private static Object meaning(ReadResult<? extends Term<?, ?>> result) {
        return result.isOk() ? Json.write(result.get()) : "refused";
    }

    private static void require(boolean law, String failure, Object culprit) {
        if (!law) {
            throw new AssertionError(failure + " " + culprit);
        }
    }
}
