package dev.symantics.metad;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A well-typed Meta-D program: declarations, and the expressions among them. It is immutable and safe to share.
 *
 * {@snippet :
 * MetadProgram program = MetadProgram.read("let c = <1 + 2> in <~c + ~c>").get();
 * program.types();  // [Code Int]
 * program.run();    // [<1 + 2 + (1 + 2)>]
 * }
 */
public final class MetadProgram {
    private static final int LONGEST_TYPE = 10_000;

    private final Source source;
    private final Limits readLimits;
    private final Globals globals;
    private final List<DeclarationChecker.Entry> entries;

    private MetadProgram(Source source, Limits readLimits, DeclarationChecker.Checked checked) {
        this.source = source;
        this.readLimits = readLimits;
        this.globals = checked.globals();
        this.entries = checked.entries();
    }

    /** Reads and checks a program within the default limits. */
    public static Either<Problem, MetadProgram> read(String text) {
        return read(Source.of(text), Limits.DEFAULT);
    }

    /** Reads and checks a program. */
    public static Either<Problem, MetadProgram> read(Source source, Limits limits) {
        if (source.text().length() > limits.maxInput()) {
            return Either.left(limits.tooLong());
        }
        Budget budget = new Budget(source, limits);
        return SymanticsException.catching(
                        () -> budget.spend(() -> DeclarationChecker.check(Parser.parse(source, limits), budget)))
                .map(checked -> new MetadProgram(source, limits, checked));
    }

    /**
     * One line for each function, {@code name : T}, and one for each expression, {@code T}, in the program's order. A
     * type that is far too long to read is cut short with {@code ...}.
     *
     * @throws SymanticsException if writing the types out passes the limits that the program was read with
     */
    public List<String> types() {
        Budget budget = new Budget(source, readLimits);
        Solution none = Solution.empty(new Normalizer(budget));
        return budget.spend(
                () -> entries.stream().map(entry -> typeOf(entry, none)).toList());
    }

    private String typeOf(DeclarationChecker.Entry entry, Solution none) {
        none.normalizer().budget.reach(entry.at());
        Text line = new Text(LONGEST_TYPE);
        TypePrinter printer = new TypePrinter(globals, none);
        switch (entry) {
            case DeclarationChecker.Definition definition ->
                printer.write(definition.function().type, line.add(definition.function().name + " : "));
            case DeclarationChecker.Query query -> printer.write(query.type(), line);
        }
        return line.toString();
    }

    /** Runs within the default limits, which allow any number of steps, and gives the value of each expression. */
    public List<String> run() {
        List<String> values = new ArrayList<>();
        run(Limits.DEFAULT, values::add);
        return List.copyOf(values);
    }

    /**
     * Evaluates the expressions in order, and gives each value to {@code values} as soon as it is known. A value is
     * written on one line, as an expression of Meta-D. The steps are counted over all the expressions.
     *
     * @throws SymanticsException if an arm is missing, an assertion is false, a limit is passed or the thread is
     *     interrupted
     */
    public void run(Limits limits, Consumer<String> values) {
        Normalizer normalizer = new Normalizer(new Budget(source, limits));
        for (DeclarationChecker.Entry entry : entries) {
            if (entry instanceof DeclarationChecker.Query query) {
                values.accept(normalizer.budget.spend(() -> answer(query, normalizer)));
            }
        }
    }

    private String answer(DeclarationChecker.Query query, Normalizer normalizer) {
        Budget budget = normalizer.budget;
        budget.reach(query.at());
        budget.renewTypeParts();
        Machine machine = new Machine(globals, normalizer);
        Value value = machine.run(query.body());
        if (query.runsCode()) {
            value = machine.run(((Value.Code) value).body());
        }
        budget.reach(query.at());
        budget.renewTypeParts();
        return Printer.print(new CodeBuilder(normalizer, query.at()).persist(value), globals, normalizer);
    }
}
