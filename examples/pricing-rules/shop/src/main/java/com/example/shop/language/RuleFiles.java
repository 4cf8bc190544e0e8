package com.example.shop.language;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.serialize.Terms;
import dev.symantics.type.Type;
import io.vavr.control.Either;
import java.nio.file.Path;

/** Opens the files that rules are kept in, as JSON or as text. */
public final class RuleFiles {
    private RuleFiles() {}

    /** The rule in a file, if it has a type; or else what is wrong and where, ready to show to its author. */
    public static <L, A> Either<String, Term<L, A>> load(Path file, Lang<L> language, Type<A> type) {
        return Source.read(file)
                .mapLeft(problem -> file + ": " + problem)
                .flatMap(source ->
                        Terms.read(source, language, type, Limits.DEFAULT).mapLeft(source::describe));
    }
}
