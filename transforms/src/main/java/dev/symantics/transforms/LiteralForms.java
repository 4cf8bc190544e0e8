package dev.symantics.transforms;

import dev.symantics.Lang;
import dev.symantics.SymanticsException;
import dev.symantics.form.Codec;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import dev.symantics.form.Parameter;
import dev.symantics.type.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The forms through which a language can spell a value: pure ones that take one literal and give it back. */
final class LiteralForms {
    /** Past this length a value is left to run time, or forty doublings of a string would fill the heap. */
    private static final int MAX_LENGTH = 1_000;

    private final Map<Type<?>, List<Form>> byType;

    LiteralForms(Lang<?> language) {
        this.byType = language.forms().stream()
                .filter(form -> form.meaning().isPure()
                        && form.parameters().size() == 1
                        && form.parameters().getFirst() instanceof Parameter.Literal)
                .sorted(Comparator.comparing(form -> !(form.notation() instanceof Notation.Literal)))
                .collect(Collectors.groupingBy(Form::result));
    }

    /** A literal of this type and value, if the language has one. */
    Optional<Residual> spell(Type<?> type, Object value) {
        for (Form form : byType.getOrDefault(type, List.of())) {
            if (codecOf(form).type().isInstance(value) && givesBack(form, value)) {
                return Optional.of(Residual.literal(form, value));
            }
        }
        return Optional.empty();
    }

    static boolean isTooLong(Object value) {
        return switch (value) {
            case CharSequence text -> text.length() > MAX_LENGTH;
            case Collection<?> elements -> elements.size() > MAX_LENGTH;
            case Map<?, ?> entries -> entries.size() > MAX_LENGTH;
            case BigInteger number -> number.bitLength() > 3 * MAX_LENGTH;
            case BigDecimal number -> number.precision() + Math.abs((long) number.scale()) > MAX_LENGTH;
            default -> false;
        };
    }

    private static boolean givesBack(Form form, Object value) {
        try {
            return form.meaning().apply(value).equals(value);
        } catch (SymanticsException refused) {
            return false;
        }
    }

    private static Codec<?> codecOf(Form form) {
        return ((Parameter.Literal) form.parameters().getFirst()).codec();
    }
}
