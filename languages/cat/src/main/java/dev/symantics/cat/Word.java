package dev.symantics.cat;

import dev.symantics.Problem;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A word of the language: its name, type and meaning. With those, every interpreter handles it.
 *
 * {@snippet :
 * Word even = Word.of("even", "(int -> bool)", m -> m.push(m.popInt() % 2 == 0));
 * Cat cat = Cat.STANDARD.with(even);
 * }
 */
public final class Word implements Code {
    private final String name;
    private final Scheme scheme;
    private final Consumer<Machine> meaning;
    private final @Nullable CatTerm form;

    /** A primitive has a form, its own method of {@link CatSym}. */
    Word(@Nullable CatTerm form, String name, String type, Consumer<Machine> meaning) {
        this.form = form;
        this.name = name;
        this.scheme = Signature.ofWord(type);
        this.meaning = meaning;
    }

    /**
     * A new word.
     *
     * @param type in the paper's notation, such as {@code ('A ('A -> 'A) -> 'A)}. A function type that names no stack
     *     variable leaves the rest of the stack alone.
     * @param meaning is trusted to do what the type says. It runs on the thread that runs the program.
     * @throws IllegalArgumentException if the name could not be read back, or the type is not well formed
     */
    public static Word of(String name, String type, Consumer<Machine> meaning) {
        if (!Names.isName(name)) {
            throw new IllegalArgumentException(Problem.quote(name) + Names.RULE);
        }
        return new Word(null, Names.normal(name), type, meaning);
    }

    public String name() {
        return name;
    }

    /** The type, with every stack variable shown. */
    public String type() {
        return TypePrinter.type(scheme);
    }

    Scheme scheme() {
        return scheme;
    }

    /** Whether this is one of the standard words, which have no effects. */
    boolean isPrimitive() {
        return form != null;
    }

    /** How many values its type shows on the stack that it consumes. */
    int operands() {
        int count = 0;
        for (int stack = scheme.consumption(); scheme.shape(stack) == Shape.PUSH; stack = scheme.left(stack)) {
            count++;
        }
        return count;
    }

    void run(Machine machine) {
        meaning.accept(machine);
    }

    @Override
    public <R> R interpret(CatSym<R> s) {
        return form == null ? s.word(this) : form.interpret(s);
    }

    @Override
    public String toString() {
        return name;
    }
}
