package dev.symantics.fuzz;

import static dev.symantics.fuzz.FuzzedLang.FUZZED;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.cat.Cat;
import dev.symantics.cat.Program;
import dev.symantics.cel.Cel;
import dev.symantics.cel.CelLang;
import dev.symantics.dyn.DynInputs;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.TermReader;
import dev.symantics.serialize.Terms;
import dev.symantics.serialize.Text;
import dev.symantics.serialize.Tree;
import dev.symantics.view.View;
import example.printing.AnyInput;
import io.vavr.control.Either;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Feeds the bytes of a file to the parser that the property {@code parser} names. */
public final class Parsers {
    private static final String PARSER = System.getProperty("parser", "text");
    private static final Limits LIMITS = Limits.DEFAULT;

    private static final TermReader<Fuzzed<?>> STANDARD = TermReader.of(FUZZED);
    private static final TermReader.OfRecord<Cel<?>, DynInputs> RULES =
            TermReader.of(CelLang.CEL).withInputs(DynInputs.class).withLimits(Limits.UNTRUSTED);

    private Parsers() {}

    /** Jazzer's way in. */
    public static void fuzzerTestOneInput(byte[] file) {
        switch (PARSER) {
            case "text" -> feed(file, source -> Text.read(source, FUZZED, LIMITS), Parsers::roundTrip);
            case "tree" -> feed(file, source -> Tree.read(source, FUZZED, LIMITS), Parsers::roundTrip);
            case "json" -> feed(file, source -> Json.read(source, FUZZED, LIMITS), Parsers::roundTrip);
            case "print" -> AnyInput.rule(source(file), STANDARD, STANDARD::read);
            case "cel" -> AnyInput.rule(source(file), RULES, RULES::read);
            case "library" -> AnyInput.library(source(file));
            case "cat" -> feed(file, Cat.STANDARD::read, Parsers::roundTripCat);
            default -> throw new IllegalArgumentException("there is no parser " + PARSER);
        }
    }

    private static <T> void feed(byte[] file, Function<Source, Either<Problem, T>> parser, Consumer<T> check) {
        Source source = source(file);
        parser.apply(source).peek(check).peekLeft(problem -> show(problem, source));
    }

    private static Source source(byte[] file) {
        return Source.read("file", new ByteArrayInputStream(file), LIMITS).get();
    }

    private static void show(Problem problem, Source source) {
        require(problem.line().isPresent() || problem.kind() == ProblemKind.INPUT, "no place in", problem);
        require(problem.toString().codePoints().noneMatch(Source::isInvisible), "a control character in", problem);
        require(source.describe(problem).lines().count() <= 3, "too many lines in", problem);
    }

    private static void roundTrip(Term<?, ?> term) {
        String json = Json.write(term);
        for (String stored : List.of(json, Json.writePretty(term), Tree.write(term))) {
            Term<?, ?> back = read(stored);
            require(Json.write(back).equals(json) && back.type().equals(term.type()), "another term from", stored);
        }
        // A negative literal is read back as a negation, so brackets may differ.
        String view = View.show(term);
        require(unbracketed(View.show(read(view))).equals(unbracketed(view)), "another term from", view);
    }

    private static void roundTripCat(Program program) {
        for (String written : List.of(program.toString(), program.toJson())) {
            Program back = Cat.STANDARD.read(written).getOrElseThrow(problem -> unreadable(problem, written));
            require(
                    back.toJson().equals(program.toJson()) && back.type().equals(program.type()),
                    "another program from",
                    written);
        }
    }

    private static Term<?, ?> read(String written) {
        return Terms.read(Source.of(written), FUZZED, LIMITS).getOrElseThrow(problem -> unreadable(problem, written));
    }

    private static String unbracketed(String view) {
        return view.replaceAll("\\((-[0-9]+)\\)", "$1");
    }

    private static AssertionError unreadable(Problem problem, String written) {
        return new AssertionError("cannot read back " + written, new SymanticsException(problem, null));
    }

    private static void require(boolean law, String failure, Object culprit) {
        if (!law) {
            throw new AssertionError(failure + " " + culprit);
        }
    }
}
