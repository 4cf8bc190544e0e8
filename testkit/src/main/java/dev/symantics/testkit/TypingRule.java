package dev.symantics.testkit;

import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.type.Type;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The typing rule of a form, with types chosen for some of its variables.
 *
 * @param open the variables that have no type yet
 */
record TypingRule(Form form, Map<Type<?>, Type<?>> chosen, List<Type<?>> open) {
    static TypingRule of(Form form) {
        return new TypingRule(
                form,
                HashMap.empty(),
                typesIn(form).filter(Type::isVariable).distinct().toList());
    }

    /** Every type that a form mentions, and every part of one. */
    static Stream<Type<?>> typesIn(Form form) {
        Stream<Type<?>> premises = form.parameters().stream().flatMap(parameter -> switch (parameter) {
            case Parameter.Literal ignored -> Stream.<Type<?>>empty();
            case Parameter.Single single -> Stream.<Type<?>>of(single.type());
            case Parameter.Many many -> Stream.<Type<?>>of(many.element());
            case Parameter.Binder binder -> Stream.concat(binder.variables().stream(), Stream.of(binder.body()));
        });
        return Stream.concat(Stream.of(form.result()), premises).flatMap(TypingRule::parts);
    }

    static Stream<Type<?>> parts(Type<?> type) {
        return Stream.concat(Stream.of(type), type.arguments().stream().flatMap(TypingRule::parts));
    }

    /**
     * This rule with its variables chosen so that one of the form's own types becomes another type, if that is
     * possible. Matching {@code List<a>} with {@code List<Int>} chooses {@code Int} for {@code a}.
     */
    Optional<TypingRule> matching(Type<?> own, Type<?> type) {
        if (own.isVariable()) {
            return open.contains(own)
                    ? Optional.of(choosing(own, type))
                    : Optional.of(this).filter(rule -> apply(own).equals(type));
        }
        if (type.isVariable() || own.javaClass() != type.javaClass()) {
            return Optional.empty();
        }
        Optional<TypingRule> rule = Optional.of(this);
        for (int i = 0; i < own.arguments().size() && rule.isPresent(); i++) {
            rule = rule.get().matching(own.arguments().get(i), type.arguments().get(i));
        }
        return rule;
    }

    /** This rule with a type for each variable that was still open. */
    TypingRule closed(Supplier<Type<?>> types) {
        TypingRule rule = this;
        for (Type<?> variable : open) {
            rule = rule.choosing(variable, types.get());
        }
        return rule;
    }

    /** One of the form's own types, with the choices put in. */
    Type<?> apply(Type<?> own) {
        if (own.isGround()) {
            return own;
        }
        return own.isVariable() ? chosen.getOrElse(own, own) : Type.generic(own.javaClass(), apply(own.arguments()));
    }

    List<Type<?>> apply(List<Type<?>> own) {
        List<Type<?>> types = new ArrayList<>(own.size());
        own.forEach(type -> types.add(apply(type)));
        return types;
    }

    Type<?> result() {
        return apply(form.result());
    }

    /** How many of the form's parameters hold terms. */
    int premises() {
        int premises = 0;
        for (Parameter parameter : form.parameters()) {
            premises += parameter instanceof Parameter.Literal ? 0 : 1;
        }
        return premises;
    }

    /** Whether the form binds a variable that is evaluated on demand. That is how {@code fix} recurses. */
    boolean mayLoop() {
        for (Parameter parameter : form.parameters()) {
            if (parameter instanceof Parameter.Binder binder && binder.onDemand()) {
                return true;
            }
        }
        return false;
    }

    private TypingRule choosing(Type<?> variable, Type<?> type) {
        List<Type<?>> rest = new ArrayList<>(open);
        rest.remove(variable);
        return new TypingRule(form, chosen.put(variable, type), rest);
    }
}
