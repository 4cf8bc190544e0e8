package dev.symantics.cli;

import dev.symantics.Lang;
import dev.symantics.dyn.DynInputs;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.type.Type;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One input of a rule.
 *
 * @param named whether text uses it by its name. Otherwise only the forms that have an {@code @Input} parameter take it.
 */
record Input(String name, Type<?> type, boolean named) {
    /** The one object through which a rule reads any name as a dynamic value. */
    static final Input ANY_NAME = new Input("inputs", Type.of(DynInputs.class), false);

    /** What the forms of a language take from their host, such as a {@code @Fields} record. Each type is listed once. */
    static List<Input> ofHost(Lang<?> language) {
        Map<Type<?>, Input> inputs = new LinkedHashMap<>();
        Set<String> names = new HashSet<>();
        for (Form form : language.forms()) {
            for (int i = 0; i < form.parameters().size(); i++) {
                if (form.writing().isInput(i)
                        && form.parameters().get(i)
                                instanceof Parameter.Single(String name, Type<?> type, boolean ignored)
                        && type.isGround()
                        && !type.equals(ANY_NAME.type)
                        && !inputs.containsKey(type)) {
                    // A reader has at most one input without a name, which is its first and is given as a class.
                    boolean named = !inputs.isEmpty() || !type.arguments().isEmpty();
                    inputs.put(type, new Input(names.add(name) ? name : name + inputs.size(), type, named));
                }
            }
        }
        return List.copyOf(inputs.values());
    }

    boolean isRecord() {
        return type.javaClass().isRecord();
    }
}
