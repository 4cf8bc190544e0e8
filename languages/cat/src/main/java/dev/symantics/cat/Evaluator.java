package dev.symantics.cat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.internal.Steps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run, by the small steps of the paper's figure 2. The state is a term, split where its leading values end: those
 * are the stack. A step rewrites the first word after them. In {@code 21 [2 *] eval} the stack is
 * {@code 21 [2 *]}, and the step leaves the stack {@code 21} with {@code 2 *} to come. Nothing here recurses, so every
 * word runs on the caller's thread.
 */
final class Evaluator implements Machine {
    private final Map<String, Code> definitions;
    private final Limits limits;
    private final Steps steps;
    private final Bound sizeBound;
    private final @Nullable Consumer<String> trace;

    /** The top value is first. */
    private final Deque<Value> stack = new ArrayDeque<>();

    /** The next term is first. */
    private final Deque<Code> rest = new ArrayDeque<>();

    /** For each pending call, the size that {@link #rest} will have when the call is over. */
    private final Deque<Integer> calls = new ArrayDeque<>();

    /** The size of the state. Bounding it bounds memory, wherever a program keeps the quotations that it makes. */
    private long forms;

    Evaluator(Map<String, Code> definitions, Limits limits, Steps steps, @Nullable Consumer<String> trace) {
        this.definitions = definitions;
        this.limits = limits;
        this.steps = steps;
        this.sizeBound = Bound.runningForms(limits);
        this.trace = trace;
    }

    /** The final stack, bottom first. */
    List<Value> run(Code main) {
        schedule(main);
        if (trace != null) {
            trace.accept(Trace.line(stack, rest, limits));
        }
        while (!isFinished()) {
            advance();
        }
        if (forms > limits.maxForms()) {
            throw limits.tooManyForms().exception();
        }
        return List.copyOf(stack.reversed());
    }

    boolean isFinished() {
        return rest.isEmpty();
    }

    /** The term that {@link #advance} will take. */
    Code next() {
        return rest.getFirst();
    }

    /** Takes the next term: pushes a value, or makes a step. */
    void advance() {
        Limits.checkInterrupt();
        Code next = rest.pop();
        forms -= next.forms();
        switch (next) {
            case Value value -> push(value);
            case Word word -> step(word.name(), () -> apply(word));
            case Code.Call(String name) -> step(name, () -> continueWith(bodyOf(name)));
            case Code.Sequence sequence -> schedule(sequence);
            case Code.Definition definition -> throw broken("made a definition while the program ran");
        }
    }

    /** How many values the stack holds. */
    int height() {
        return stack.size();
    }

    /** Puts a value at the bottom of the stack. */
    void putUnder(Value value) {
        grow(value.forms());
        stack.addLast(value);
    }

    /** The state as terms: the stack, bottom first, and then the rest of the program. */
    List<Code> state() {
        List<Code> terms = new ArrayList<>(stack.reversed());
        terms.addAll(rest);
        return terms;
    }

    private void step(String name, Runnable rule) {
        steps.step();
        rule.run();
        if (trace != null) {
            trace.accept((Trace.line(stack, rest, limits) + "  # by " + name).stripLeading());
        }
    }

    private void apply(Word word) {
        try {
            word.run(this);
        } catch (SymanticsException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            String cause = e.getMessage() == null ? e.getClass().getName() : Problem.quote(e.getMessage());
            String message = "the word " + Problem.quote(word.name()) + " failed: " + cause;
            throw new SymanticsException(Problem.of(ProblemKind.FAILURE, message), e);
        }
    }

    private Code bodyOf(String name) {
        Code body = definitions.get(name);
        if (body == null) {
            throw broken("called " + Problem.quote(name) + ", which has no definition");
        }
        return body;
    }

    @Override
    public void continueWith(CatTerm... terms) {
        // A call whose terms have all been taken is over, so a tail call does not wait.
        while (!calls.isEmpty() && calls.getFirst() >= rest.size()) {
            calls.pop();
        }
        if (calls.size() == limits.maxCalls()) {
            throw limits.tooManyCalls().exception();
        }
        calls.push(rest.size());
        for (int i = terms.length - 1; i >= 0; i--) {
            schedule(terms[i] instanceof Code code ? code : terms[i].interpret(new Reify(limits)));
        }
    }

    /** Puts code in front of the rest of the program. */
    void schedule(Code code) {
        grow(code.forms());
        if (code instanceof Code.Sequence sequence) {
            for (int i = sequence.parts().size() - 1; i >= 0; i--) {
                rest.push(sequence.parts().get(i));
            }
        } else {
            rest.push(code);
        }
    }

    @Override
    public void push(Value value) {
        grow(value.forms());
        stack.push(value);
    }

    private void grow(long more) {
        forms += more;
        sizeBound.require(forms);
    }

    @Override
    public Value pop() {
        Value value = stack.poll();
        if (value == null) {
            throw broken("took a value from the empty stack");
        }
        forms -= value.forms();
        return value;
    }

    @Override
    public long popInt() {
        return pop(Value.Int.class, "an integer").value();
    }

    @Override
    public boolean popBool() {
        return pop(Value.Bool.class, "a boolean").value();
    }

    @Override
    public Value.Quotation popQuotation() {
        return pop(Value.Quotation.class, "a quotation");
    }

    private <V extends Value> V pop(Class<V> type, String description) {
        Value value = pop();
        if (!type.isInstance(value)) {
            throw broken("took " + description + " where the stack has none");
        }
        return type.cast(value);
    }

    /** A checked program is stuck only if one of a user's words breaks the promise of its type. */
    private static SymanticsException broken(String deed) {
        String message = "the meaning of some word does not keep to its type: a word " + deed;
        return Problem.of(ProblemKind.FAILURE, message).exception();
    }
}
