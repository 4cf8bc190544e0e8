package app;

import static app.EveryLang.EVERY;
import static dev.symantics.pcf.PcfLang.PCF;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.cat.Cat;
import dev.symantics.duplicate.Duplicate;
import dev.symantics.eval.Eval;
import dev.symantics.form.Form;
import dev.symantics.machines.Machine;
import dev.symantics.machines.StackCode;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Terms;
import dev.symantics.serialize.Text;
import dev.symantics.serialize.Tree;
import dev.symantics.staging.Jvm;
import dev.symantics.transforms.Cps;
import dev.symantics.transforms.CpsType;
import dev.symantics.transforms.PartialEval;
import dev.symantics.transforms.PushNeg;
import dev.symantics.type.Type;
import dev.symantics.view.View;
import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import library.Cost;

/**
 * Prints what the library makes of a language, and of each input in a folder that {@link Store} has filled. It prints
 * only what later releases must keep: the kind of a problem but not its wording, and the value of a pass's result but
 * not its shape.
 */
final class Transcript {
    /** Engines count steps differently. So this is far more than any input needs, unless it never ends. */
    private static final Limits LIMITS = Limits.DEFAULT.withMaxSteps(20_000);

    private Transcript() {}

    public static void main(String[] args) throws IOException {
        for (Form form : EVERY.forms()) {
            print(
                    form.name(),
                    List.of(
                            form.result(),
                            form.notation(),
                            form.isStrict(),
                            form.meaning().isPure()));
        }
        termWrittenInJava();
        try (Stream<Path> files = Files.list(Path.of(args[0]))) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                String input = Files.readString(file);
                if (name.contains(".cat.")) {
                    var program = Cat.STANDARD.read(input).getOrElseThrow(Problem::exception);
                    print(name, List.of(program.toJson(), outcome(program::run)));
                } else if (name.contains(".pcf.")) {
                    storedTerm(name, input, PCF);
                } else {
                    storedTerm(name, input, EVERY);
                }
            }
        }
    }

    private static void termWrittenInJava() {
        Term<Every<?>, Function<Long, Long>> function =
                EVERY.term(s -> s.lam(x -> s.neg(s.twice(s.add(s.sign(x), s.lit(20))))));
        Term<Every<?>, Long> call = EVERY.term(s -> s.app(EVERY.interpret(function, s), s.lit(5)));
        var duplicate = new Duplicate<>(new View(), new Cost());

        describe("java", call);
        print("compiled", Jvm.compile(function, LongUnaryOperator.class).applyAsLong(5));
        print(
                "cps",
                Eval.run(Cps.onePass(call, CpsType.base(Type.INT, Type.INT))).apply(n -> n));
        print(
                "duplicated",
                call.interpret(duplicate, pair -> View.text(Duplicate.first(pair)) + Cost.of(Duplicate.second(pair))));
    }

    private static <L extends Pcf<?>> void storedTerm(String name, String input, Lang<L> language) {
        Either<Problem, Term<L, ?>> read = name.endsWith("json")
                ? Json.read(input, language)
                : name.endsWith("tree") ? Tree.read(input, language) : Text.read(input, language);
        describe(name, read.getOrElseThrow(problem -> new AssertionError(name + " does not open: " + problem)));
        print(
                name + " in any format",
                Terms.read(Source.of(input), language, Limits.DEFAULT).map(Json::write));
    }

    private static <L extends Pcf<?>> void describe(String name, Term<L, ?> term) {
        print(name + " view", View.show(term) + " : " + term.type());
        print(name + " json", Json.write(term));
        print(name + " tree", Tree.write(term));
        print(name + " cost", term.interpret(new Cost(), Cost::of));
        print(name + " value", outcome(() -> Eval.run(term, LIMITS)));
        print(name + " compiled", outcome(() -> Jvm.run(term, LIMITS)));
        print(name + " stack code", outcome(() -> StackCode.run(term, LIMITS)));
        print(name + " machine", outcome(() -> Machine.run(term, LIMITS)));
        print(name + " push-neg", outcome(() -> Eval.run(PushNeg.apply(term), LIMITS)));
        print(name + " partial-eval", outcome(() -> Eval.run(PartialEval.apply(term), LIMITS)));
    }

    private static String outcome(Supplier<?> run) {
        return SymanticsException.catching(run).fold(problem -> problem.kind().name(), Transcript::shown);
    }

    private static String shown(Object value) {
        return switch (value) {
            case Function<?, ?> function -> "a function";
            case List<?> list -> list.stream().map(Transcript::shown).toList().toString();
            default -> value.toString();
        };
    }

    private static void print(String what, Object result) {
        System.out.println(what + ": " + result);
    }
}
