package dev.symantics.form;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.util.Objects;
import java.util.function.Function;

/**
 * Spells the literals of one type as text, and reads them back exactly.
 *
 * <p>These need none from you: the primitives and their boxes, {@code String}, {@code BigInteger}, {@code BigDecimal},
 * enums, {@code UUID}, {@code URI}, {@code Currency}, and {@code java.time}'s dates, times, durations and zones. For any
 * other, declare a constant in the syntax:
 *
 * {@snippet :
 * Codec<Sku> SKU = Codec.of(Sku.class, Sku::code, Sku::new);
 * }
 *
 * @param <T> the type of the literals
 */
public final class Codec<T> {
    /** What a literal's text looks like, which decides where it needs quotes. */
    public enum Spelling {
        /** A whole number of at most 64 bits. */
        INTEGER,
        /** A number that other tools might round. */
        NUMBER,
        /** {@code true} or {@code false}. */
        BOOLEAN,
        /** Anything. */
        TEXT
    }

    private final Class<T> type;
    private final Spelling spelling;
    private final Function<? super T, String> write;
    private final Function<String, ? extends T> read;

    Codec(Class<T> type, Spelling spelling, Function<? super T, String> write, Function<String, ? extends T> read) {
        this.type = type;
        this.spelling = spelling;
        this.write = write;
        this.read = read;
    }

    /** A codec from two functions, where {@code read} undoes {@code write} and throws on other text. */
    public static <T> Codec<T> of(
            Class<T> type, Function<? super T, String> write, Function<String, ? extends T> read) {
        return new Codec<>(type, Spelling.TEXT, write, read);
    }

    /** The library's codec for one of the types that need none from you. A primitive is named by its box. */
    public static Codec<?> standard(Class<?> type) {
        return StandardCodecs.of(type);
    }

    public Class<T> type() {
        return type;
    }

    public Spelling spelling() {
        return spelling;
    }

    /** The text of a literal, which must be of this codec's type. */
    public String write(Object value) {
        return write.apply(type.cast(value));
    }

    /**
     * The literal that a text spells.
     *
     * @throws SymanticsException if it spells none
     */
    public T read(String text) {
        try {
            return Objects.requireNonNull(read.apply(text));
        } catch (SymanticsException | VirtualMachineError e) {
            throw e;
        } catch (Throwable e) {
            String message = Problem.quote(text) + " is not a valid " + type.getSimpleName();
            throw new SymanticsException(Problem.of(ProblemKind.LITERAL, message), e);
        }
    }
}
