package dev.symantics.cat;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.SymanticsException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A well-typed program, which only {@link Cat} can make, and the only way to the evaluator. It is immutable and safe
 * to share.
 */
public final class Program implements CatTerm {
    private final Code code;
    private final Scheme type;
    private final Map<String, Code> definitions = new HashMap<>();
    private final Code main;

    /** Throws the problem that the program has on the empty stack, if it has one. */
    private final Runnable requireClosed;

    private Program(Code code, Scheme type, Runnable requireClosed) {
        this.code = code;
        this.type = type;
        this.requireClosed = requireClosed;
        List<Code> terms = new ArrayList<>();
        for (Deque<Code> rest = new ArrayDeque<>(List.of(code)); !rest.isEmpty(); ) {
            switch (rest.pop()) {
                case Code.Sequence sequence -> sequence.parts().reversed().forEach(rest::push);
                case Code.Definition definition -> definitions.put(definition.name(), definition.body());
                case Code term -> terms.add(term);
            }
        }
        this.main = Code.sequence(terms);
    }

    static Program check(Parsed parsed, Cat language, Limits limits) {
        Code code = parsed.code();
        Scheme type = Checker.check(code, Shape.STACK_VARIABLE, language, parsed.places(), limits);
        // Checking again, from the empty stack, finds the word that reaches below it.
        return type.shape(type.consumption()).isVariable()
                ? new Program(code, type, () -> {})
                : new Program(code, type, () -> Checker.check(code, Shape.EMPTY, language, parsed.places(), limits));
    }

    /**
     * The principal type, with every stack variable shown: {@code ('A int -> 'A int)}. A type that is far too large to
     * read is cut short with {@code ...}.
     */
    public String type() {
        return TypePrinter.type(type);
    }

    /** Runs within the default limits, which allow any number of steps. */
    public FinalStack run() {
        return run(Limits.DEFAULT);
    }

    /**
     * Runs on the empty stack. A step is one use of a word or a definition; pushing a value is none.
     *
     * @throws SymanticsException if the program needs more than the empty stack, passes a limit or is interrupted, or
     *     if the meaning of a user's word fails
     */
    public FinalStack run(Limits limits) {
        return evaluate(limits, null);
    }

    /**
     * Runs as {@link #run(Limits)} does, and gives {@code lines} the term at the start and after each step. A line
     * after a step ends with a comment that names the rule: {@code 21 2 *  # by eval}.
     */
    public FinalStack trace(Limits limits, Consumer<String> lines) {
        return evaluate(limits, lines);
    }

    private FinalStack evaluate(Limits limits, @Nullable Consumer<String> trace) {
        requireClosed.run();
        return new FinalStack(new Evaluator(definitions, limits, trace).run(main), limits);
    }

    /** What the program means to an interpreter. A large one is interpreted on a {@linkplain Depth deep} thread. */
    @Override
    public <R> R interpret(CatSym<R> s) {
        return Depth.run(code.forms(), () -> code.interpret(s));
    }

    /** The program in the stored format, on one line. Every later release reads it. */
    public String toJson() {
        return JsonPrinter.print(code);
    }

    /** The program as text on one line, which reads back as the same program. */
    @Override
    public String toString() {
        return Printer.print(code);
    }
}
