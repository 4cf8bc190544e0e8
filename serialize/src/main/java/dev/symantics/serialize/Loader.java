package dev.symantics.serialize;

import dev.symantics.Depth;
import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Locator;
import dev.symantics.internal.tree.Node;
import dev.symantics.type.Type;
import io.vavr.control.Either;
import java.util.function.Function;

/** The way from a source to a term, which is the same in every format: parse it to a tree, then check the types. */
record Loader(Function<Reading, Node> parser, Places places) {
    /** Says where in a source one of the parser's places is. */
    @FunctionalInterface
    interface Places {
        Problem locate(Source source, Problem problem, int place);
    }

    <L> Either<Problem, Term<L, ?>> load(Source source, Lang<L> language, Limits limits) {
        return SymanticsException.catching(
                () -> ClosedTerm.check(language, parse(source, language, limits), locator(source)));
    }

    <L, A> Either<Problem, Term<L, A>> load(Source source, Lang<L> language, Type<A> type, Limits limits) {
        return SymanticsException.catching(
                () -> ClosedTerm.check(language, parse(source, language, limits), type, locator(source)));
    }

    private Node parse(Source source, Lang<?> language, Limits limits) {
        if (source.text().length() > limits.maxInput()) {
            throw limits.tooLong().exception();
        }
        Vocabulary vocabulary = Vocabulary.of(language);
        return Depth.attempt(() -> parser.apply(new Reading(source, vocabulary, limits, locator(source))));
    }

    private Locator locator(Source source) {
        return (problem, place) -> places.locate(source, problem, place);
    }
}
