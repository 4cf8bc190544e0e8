package example.server;

import static example.server.ServerLang.SERVER;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.eval.Strategy;
import dev.symantics.machines.Machine;
import dev.symantics.machines.StackCode;
import dev.symantics.serialize.Text;
import dev.symantics.staging.Jvm;
import java.util.function.Supplier;

/** Every way to run a term within limits. */
enum Engine {
    VALUE,
    NAME,
    NEED,
    /** The evaluator as an interpreter that the user holds. */
    HELD,
    JVM,
    COMPILED,
    STACK,
    MACHINE;

    static Term<Server<?>, ?> read(String text) {
        return Text.read(text, SERVER).getOrElseThrow(Problem::exception);
    }

    Object run(String text) {
        return run(read(text), Limits.DEFAULT);
    }

    Problem problem(String text, Limits limits) {
        return problem(read(text), limits);
    }

    Problem problem(Term<?, ?> term, Limits limits) {
        return SymanticsException.catching(() -> run(term, limits)).getLeft();
    }

    <A> A run(Term<?, A> term, Limits limits) {
        return switch (this) {
            case VALUE -> Eval.run(term, limits);
            case NAME -> Eval.run(term, Strategy.BY_NAME, limits);
            case NEED -> Eval.run(term, Strategy.BY_NEED, limits);
            case HELD -> {
                Eval eval = new Eval(Strategy.BY_VALUE, limits);
                yield term.<Eval, A>interpret(eval, eval::value);
            }
            case JVM -> Jvm.run(term, limits);
            case COMPILED ->
                Jvm.<Supplier<A>>compile(term, Supplier.class, limits.withMaxCalls(limits.maxCalls()))
                        .get();
            case STACK -> StackCode.run(term, limits);
            case MACHINE -> Machine.run(term, limits);
        };
    }
}
