package com.example.shop.language;

import com.example.shop.first.FirstPricing;
import com.example.shop.first.Migration;
import com.example.shop.model.Order;
import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.TermReader;
import dev.symantics.serialize.Terms;
import dev.symantics.type.Type;
import io.vavr.control.Either;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * Opens the files that rules are kept in: text in {@code .cel}, the first language's text in {@code .sym}, and the JSON
 * of either.
 *
 * @param language what every rule is read in, or brought to
 * @param first the language that the older files are in
 */
public record RuleFiles<L extends Pricing<?>>(Lang<L> language, Lang<? extends FirstPricing<?>> first) {
    /** The rule in a file, if it gives the type; or else what is wrong and where, ready to show to its author. */
    public <A> Either<String, Term<L, Function<Facts, A>>> load(Path file, Type<A> result) {
        return Source.read(file).mapLeft(problem -> file + ": " + problem).flatMap(source -> {
            if (file.toString().endsWith(".sym")) {
                return migrate(source, result);
            }
            var rule = read(source, result);
            boolean isOlder =
                    rule.isLeft() && Json.read(source, first, Limits.DEFAULT).isRight();
            return isOlder ? migrate(source, result) : rule;
        });
    }

    private <A> Either<String, Term<L, Function<Facts, A>>> read(Source source, Type<A> result) {
        var rule = TermReader.of(language).withInputs(Facts.class).read(source, result);
        return rule.toEither().mapLeft(problems -> rule.describe());
    }

    private <A> Either<String, Term<L, Function<Facts, A>>> migrate(Source source, Type<A> result) {
        return Terms.read(source, first, Type.function(Type.of(Order.class), result), Limits.DEFAULT)
                .mapLeft(source::describe)
                .map(rule -> Migration.apply(rule, language));
    }
}
