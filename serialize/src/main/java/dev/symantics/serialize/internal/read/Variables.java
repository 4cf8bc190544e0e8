package dev.symantics.serialize.internal.read;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.serialize.internal.Nearest;
import dev.symantics.serialize.internal.grammar.Words;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variables in scope while a term is read, by name. An inner one hides an outer one of the same name. */
public final class Variables {
    /** A variable as its binder gives it. */
    public record Declared(String name, Optional<Type<?>> type) {}

    private record Bound(String name, @Nullable Integer hidden) {}

    /** So many of the innermost variables are searched for one that a wrong name is near. */
    private static final int SEARCHED = 1_000;

    private final Map<String, Integer> levels = new HashMap<>();
    private final List<Bound> bound = new ArrayList<>();

    public Variables() {}

    /** The name that a writer gives the variable of a level. */
    public static String nameAt(int level) {
        return "x" + level;
    }

    public int size() {
        return bound.size();
    }

    public void bind(String name) {
        String key = Words.normal(name);
        bound.add(new Bound(key, levels.put(key, bound.size())));
    }

    /** Ends the scope of the innermost variable. */
    public void unbind() {
        Bound last = bound.removeLast();
        if (last.hidden == null) {
            levels.remove(last.name);
        } else {
            levels.put(last.name, last.hidden);
        }
    }

    public @Nullable Integer levelOf(String name) {
        return levels.get(Words.normal(name));
    }

    /** The problem of a name that is not in scope. It may have been meant for one that is, or for one of some others. */
    public Problem unbound(String name, Collection<String> others) {
        List<String> known = Stream.concat(
                        bound.reversed().stream().limit(SEARCHED).map(Bound::name),
                        others.stream().limit(SEARCHED))
                .toList();
        return Problem.of(
                ProblemKind.UNBOUND_VARIABLE,
                "the variable " + Problem.quote(name) + " is not bound" + Nearest.hintIfNear(name, known));
    }
}
