package dev.symantics.cli;

import dev.symantics.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.TypeConversionException;

/** The names of engines, passes and formats as they are typed: {@code PUSH_NEG} is {@code push-neg}. */
final class Names {
    private Names() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static List<String> all(Class<? extends Enum<?>> table) {
        return Arrays.stream(table.getEnumConstants()).map(Names::of).toList();
    }

    static <E extends Enum<E>> E parse(Class<E> table, String name) {
        int index = all(table).indexOf(name);
        if (index < 0) {
            throw new TypeConversionException(
                    "there is no " + table.getSimpleName().toLowerCase(Locale.ROOT) + " " + Problem.quote(name)
                            + "; choose from " + String.join(", ", all(table)));
        }
        return table.getEnumConstants()[index];
    }
}
