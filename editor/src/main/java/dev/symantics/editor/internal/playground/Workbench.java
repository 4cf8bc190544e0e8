package dev.symantics.editor.internal.playground;

import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.editor.Assistant;
import dev.symantics.eval.Reason;
import io.vavr.control.Either;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * All that the playground knows of one language. It is called from several threads at once, and holds all its work to limits.
 * A problem is thrown as a {@link dev.symantics.SymanticsException}.
 */
public interface Workbench {
    /** A term to start from, with the JSON of its input. */
    record Example(String title, String term, String input) {}

    /** What a run gave, as it is printed, and why. */
    record Result(Either<Problem, String> value, Optional<Reason> reason) {}

    /** A term that has been read, with its input. */
    interface Program {
        Term<?, ?> term();

        /** The type of what it gives, once it has its input. */
        String type();

        Result run();

        /** Runs it on the abstract machine, and reports each state. */
        void step(Consumer<String> states);

        /** The program that one of the {@link #passes} makes of it. */
        Program after(String pass);

        /** Its text under one of the {@link #views}. */
        String show(String view);
    }

    String name();

    /** Whether its terms can have an input. */
    boolean takesInput();

    /** There is at least one, and the page opens with the first. */
    List<Example> examples();

    List<String> passes();

    List<String> views();

    /** What is wrong with an input, whatever the term. */
    Optional<Problem> check(Source input);

    /** Helps with terms that have this input, as far as that can be read. */
    Assistant assistant(Source input);

    Program read(Source term, Source input);
}
