package dev.symantics.serialize.internal.elaborate;

import dev.symantics.Source;
import dev.symantics.serialize.internal.grammar.Lexer;
import dev.symantics.serialize.internal.grammar.Scanner;
import dev.symantics.serialize.internal.surface.Definition;
import dev.symantics.type.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The definitions that were sound when some libraries were last checked, so that after an edit most need no second check.
 *
 * <p>Take {@code a = 1}, {@code b = a + 1} and {@code c = 2}, and edit {@code a}. Its text differs, so it is checked, and gets
 * a new {@link Sound}. That of {@code b} still holds the old one, so {@code b} is checked too, and {@code c} is not.
 *
 * <p>One instance serves readers that differ in their libraries alone, on any threads.
 */
public final class Checks {
    /**
     * The check of a definition that gave no problem and no warning. It is known by its identity.
     *
     * @param depth how deep in the checks of others it began, which counts against the limit on nesting
     * @param uses the checks that it relied on, in the order in which it asked for them
     */
    record Sound(String text, int depth, List<Use> uses, List<Type<?>> types) {}

    record Use(String name, int depth, Sound check) {}

    private record Version(Set<String> names, Map<String, Sound> sound) {}

    private volatile Version last = new Version(Set.of(), Map.of());

    static String textOf(Definition definition) {
        return definition
                .source()
                .text()
                .substring(definition.name().start(), definition.body().end());
    }

    /** The earlier checks, less those of texts with a name that has since become, or ceased to be, that of a definition. */
    Map<String, Sound> usableWith(Set<String> names, Lexer lexer) {
        Version version = last;
        Set<String> changed = new HashSet<>(names);
        changed.addAll(version.names);
        changed.removeIf(name -> names.contains(name) && version.names.contains(name));
        return changed.isEmpty()
                ? version.sound
                : version.sound.entrySet().stream()
                        .filter(entry -> !mentions(entry.getValue().text, changed, lexer))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    void keep(Set<String> names, Map<String, Sound> sound) {
        last = new Version(Set.copyOf(names), sound);
    }

    private static boolean mentions(String text, Set<String> names, Lexer lexer) {
        for (Scanner scanner = new Scanner(Source.of(text), lexer); !scanner.atEnd(); ) {
            if (names.contains(scanner.next().text())) {
                return true;
            }
        }
        return false;
    }
}
