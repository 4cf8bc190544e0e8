package dev.symantics.cat;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import io.vavr.control.Either;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Cat language with a certain set of words. It reads and checks programs. It is immutable and safe to share.
 *
 * {@snippet :
 * Program program = Cat.STANDARD.read("21 [2 *] eval").get();
 * program.type();  // ('A -> 'A int)
 * program.run();   // 42
 * }
 */
public final class Cat {
    /** The primitives of the paper's figure 4, with {@code + - *}. */
    public static final Cat STANDARD = new Cat(Primitives.ALL);

    private final Map<String, Word> byName = new LinkedHashMap<>();
    private final Set<Word> members;

    private Cat(List<Word> words) {
        for (Word word : words) {
            if (byName.putIfAbsent(Names.caseless(word.name()), word) != null) {
                throw new IllegalArgumentException("the language already has a word " + Problem.quote(word.name()));
            }
        }
        this.members = Set.copyOf(words);
    }

    /**
     * This language with more words.
     *
     * @throws IllegalArgumentException if a name is taken, in upper or lower case
     */
    public Cat with(Word... words) {
        return new Cat(Stream.concat(words().stream(), Stream.of(words)).toList());
    }

    /** The words, in the order in which they were added. */
    public List<Word> words() {
        return List.copyOf(byName.values());
    }

    /** Reads and checks text or JSON within the default limits. */
    public Either<Problem, Program> read(String input) {
        return read(Source.of(input));
    }

    /** Reads and checks text or JSON within the default limits. */
    public Either<Problem, Program> read(Source source) {
        return read(source, Limits.DEFAULT);
    }

    /** Reads and checks text or JSON. JSON starts with a brace, which text never does. */
    public Either<Problem, Program> read(Source source, Limits limits) {
        if (source.text().length() > limits.maxInput()) {
            return Either.left(limits.tooLong());
        }
        return SymanticsException.catching(() -> {
            Parsed parsed = JsonParser.recognizes(source)
                    ? JsonParser.parse(source, this, limits)
                    : TextParser.parse(source, this, limits);
            return Program.check(parsed, this, limits);
        });
    }

    /** Checks a term that is written in Java, within the default limits. */
    public Either<Problem, Program> check(CatTerm term) {
        return check(term, Limits.DEFAULT);
    }

    /** Checks a term that is written in Java. */
    public Either<Problem, Program> check(CatTerm term, Limits limits) {
        return SymanticsException.catching(() -> {
            Code code = Depth.run(() -> term.interpret(new Reify(limits)));
            return Program.check(new Parsed(code, Places.NONE), this, limits);
        });
    }

    @Nullable
    Word find(String name) {
        return byName.get(Names.caseless(name));
    }

    boolean has(Word word) {
        return members.contains(word);
    }
}
