package dev.symantics.serialize;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.serialize.internal.Nearest;
import dev.symantics.type.Type;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The variables in scope while a term is read, by name. An inner one hides an outer one of the same name. */
final class Variables {
    /** A variable as its binder gives it. */
    record Declared(String name, Optional<Type<?>> type) {}

    private record Bound(String name, @Nullable Integer hidden) {}

    /** So many of the innermost variables are searched for one that a wrong name is near. */
    private static final int SEARCHED = 1_000;

    /** Putting a run of accents in order takes quadratic time, so a longer name is compared as it is. */
    private static final int LONGEST_NORMALIZED = 256;

    private final Map<String, Integer> levels = new HashMap<>();
    private final List<Bound> bound = new ArrayList<>();

    /** The name that a writer gives the variable of a level. */
    static String nameAt(int level) {
        return "x" + level;
    }

    /** One spelling for a name, whether an editor saved its accents as characters of their own or not. */
    static String normal(String name) {
        for (int i = 0; i < name.length() && name.length() <= LONGEST_NORMALIZED; i++) {
            if (name.charAt(i) > '~') {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }

    int size() {
        return bound.size();
    }

    void bind(String name) {
        String key = normal(name);
        bound.add(new Bound(key, levels.put(key, bound.size())));
    }

    /** Ends the scope of the innermost variable. */
    void unbind() {
        Bound last = bound.removeLast();
        if (last.hidden == null) {
            levels.remove(last.name);
        } else {
            levels.put(last.name, last.hidden);
        }
    }

    @Nullable
    Integer levelOf(String name) {
        return levels.get(normal(name));
    }

    Problem unbound(String name) {
        List<String> inScope =
                bound.reversed().stream().limit(SEARCHED).map(Bound::name).toList();
        String hint = Nearest.among(inScope, name, Math.min(name.length() / 3, 3))
                .map(near -> "; the nearest is " + Problem.quote(near))
                .orElse("");
        return Problem.of(ProblemKind.UNBOUND_VARIABLE, "the variable " + Problem.quote(name) + " is not bound" + hint);
    }
}
