package dev.symantics.cat;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.SymanticsException;
import dev.symantics.internal.Steps;
import java.util.ArrayList;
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
    private final Cat language;
    private final Checker.Types types;
    private final Map<String, Code> definitions = new HashMap<>();
    private final Code main;

    /** Throws the problem that the program has on the empty stack, if it has one. */
    private final Runnable requireClosed;

    private Program(Code code, Cat language, Checker.Types types, Runnable requireClosed) {
        this.code = code;
        this.language = language;
        this.types = types;
        this.requireClosed = requireClosed;
        List<Code> terms = new ArrayList<>();
        for (Code term : Code.terms(code)) {
            if (term instanceof Code.Definition definition) {
                definitions.put(definition.name(), definition.body());
            } else {
                terms.add(term);
            }
        }
        this.main = Code.sequence(terms);
    }

    static Program check(Parsed parsed, Cat language, Limits limits) {
        Code code = parsed.code();
        Checker.Types types = Checker.check(code, Shape.STACK_VARIABLE, language, parsed.places(), limits);
        // Checking again, from the empty stack, finds the word that reaches below it.
        Runnable requireClosed = types.main().shape(types.main().consumption()).isVariable()
                ? () -> {}
                : () -> Checker.check(code, Shape.EMPTY, language, parsed.places(), limits);
        return new Program(code, language, types, requireClosed);
    }

    /**
     * The principal type, with every stack variable shown: {@code ('A int -> 'A int)}. A type that is far too large to
     * read is cut short with {@code ...}.
     */
    public String type() {
        return TypePrinter.type(types.main());
    }

    /** The {@linkplain #derivation(Limits) derivation}, within the default limits. */
    public String derivation() {
        return derivation(Limits.DEFAULT);
    }

    /**
     * How the type is derived word by word, as in the paper's figure 7. Each line starts with its rule. The body of a
     * quotation or a definition is derived first, and is indented.
     *
     * @throws SymanticsException if the text or its types would be larger than the limits, or when interrupted
     */
    public String derivation(Limits limits) {
        return Derivation.of(code, types.definitions(), limits);
    }

    /** {@linkplain #simplify(Limits) Simplifies} within the default limits. */
    public Program simplify() {
        return simplify(Limits.DEFAULT);
    }

    /**
     * Applies the rules of evaluation wherever their operands are values, inside quotations and definitions too: the
     * paper's figure 3. {@code [0 pred succ] [2 3 +] compose} becomes {@code [0 5]}. The result has this program's
     * type, or a more general one. A loop or a use of a definition stays unless it runs to its end on the values before
     * it, and a user's word is never run.
     *
     * @param limits if they allow any number of steps, 1,000,000 are allowed here, or one for each form if that is
     *     more
     * @throws SymanticsException past a limit, when interrupted, or if the rewriting shows that a definition can never
     *     return
     */
    public Program simplify(Limits limits) {
        return check(new Parsed(Simplifier.simplify(code, definitions, limits), Places.NONE), language, limits);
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
        Steps steps = new Steps(limits);
        return new FinalStack(steps.charging(() -> new Evaluator(definitions, limits, steps, trace).run(main)), limits);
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
