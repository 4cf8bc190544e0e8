package dev.symantics.testkit;

import dev.symantics.Lang;
import dev.symantics.base.LamSymForms;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import dev.symantics.form.Parameter;
import dev.symantics.form.Template;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The typing rules of a language, looked up by what they give and by what they take. */
final class TypingRules {
    /** A rule, and the position of the parameter at which it takes the term in question. */
    record Use(TypingRule rule, int position) {}

    private static final int REMEMBERED_TYPES = 5_000;

    private final List<Form> forms;
    private final List<TypingRule> rules;
    private final List<TypingRule> phrases;
    private final List<Type<?>> inputTypes;
    private final boolean hidesFunctions;
    private final Set<Form> laterOverloads = new HashSet<>();
    private final List<Type<?>> groundTypes;
    private final List<Class<?>> genericClasses;
    private final Set<Class<?>> named;
    private final Map<Type<?>, List<TypingRule>> giving = new ConcurrentHashMap<>();
    private final Map<Type<?>, List<Use>> taking = new ConcurrentHashMap<>();

    TypingRules(Lang<?> language, List<Form> forms) {
        this.forms = List.copyOf(forms);
        this.rules = forms.stream()
                .filter(form -> form.writing().phrase().isEmpty())
                .map(TypingRule::of)
                .toList();
        this.phrases = forms.stream()
                .filter(form -> form.writing().phrase().isPresent())
                .map(TypingRule::of)
                .toList();
        this.inputTypes = language.forms().contains(LamSymForms.LAM) ? inputTypes(forms) : List.of();
        this.hidesFunctions = language.dialect().hidden().contains(LamSymForms.LAM.name());
        Set<List<Notation.Piece>> patterns = new HashSet<>();
        for (Form form : forms) {
            for (Template template : form.writing().templates()) {
                if (!template.separator().isEmpty() && !patterns.add(template.pieces())) {
                    laterOverloads.add(form);
                }
            }
        }
        List<Type<?>> mentioned = forms.stream()
                .flatMap(TypingRule::typesIn)
                .filter(type -> !inputTypes.contains(type))
                .toList();
        // A type that many forms mention is listed many times, and so is drawn more often.
        List<Type<?>> ground = mentioned.stream().filter(Type::isGround).toList();
        this.groundTypes = ground.isEmpty() ? List.of(Type.INT) : ground;
        this.genericClasses = mentioned.stream()
                .filter(type -> !type.isGround() && !type.isVariable())
                .<Class<?>>map(Type::javaClass)
                .distinct()
                .toList();
        this.named = Set.copyOf(language.types().values());
    }

    List<Form> forms() {
        return forms;
    }

    /** The types of the {@code @Input} parameters of some forms. */
    static List<Type<?>> inputTypes(List<Form> forms) {
        return forms.stream()
                .flatMap(form -> IntStream.range(0, form.parameters().size())
                        .filter(form.writing()::isInput)
                        .<Type<?>>mapToObj(
                                i -> ((Parameter.Single) form.parameters().get(i)).type()))
                .filter(Type::isGround)
                .distinct()
                .toList();
    }

    /** The types of the inputs that a term may take. A language with no functions has none. */
    List<Type<?>> inputTypes() {
        return inputTypes;
    }

    /** Whether the only functions that a text can give are those of its inputs. */
    boolean hidesFunctions() {
        return hidesFunctions;
    }

    /** The rules of a phrase whose conclusion can be a type. No other look-up gives a phrase. */
    List<TypingRule> phrasesGiving(String phrase, Type<?> type) {
        return phrases.stream()
                .filter(rule -> rule.form().writing().phrase().equals(Optional.of(phrase)))
                .flatMap(rule -> rule.matching(rule.form().result(), type).stream())
                .toList();
    }

    /** Whether a form with a list has the pattern of an earlier form. */
    boolean isLaterOverload(Form form) {
        return laterOverloads.contains(form);
    }

    boolean has(Form... wanted) {
        return forms.containsAll(List.of(wanted));
    }

    /** The rules whose conclusion can be a type. */
    List<TypingRule> giving(Type<?> type) {
        return remembered(giving, type, this::findGiving);
    }

    /** The rules that take a term of this type in particular. A parameter that accepts any type does not count. */
    List<Use> taking(Type<?> type) {
        return remembered(taking, type, this::findTaking);
    }

    /** Whether a type plainly has a term in every context: a constant, or a function that gives one. */
    boolean hasConstant(Type<?> type) {
        return giving(type).stream()
                        .anyMatch(rule ->
                                rule.premises() == 0 && !rule.form().result().isVariable())
                || (type.isFunction()
                        && has(LamSymForms.LAM)
                        && hasConstant(type.arguments().getLast()));
    }

    private static <T> T remembered(Map<Type<?>, T> known, Type<?> type, Function<Type<?>, T> find) {
        if (known.size() > REMEMBERED_TYPES) {
            known.clear();
        }
        return known.computeIfAbsent(type, find);
    }

    private List<TypingRule> findGiving(Type<?> type) {
        List<TypingRule> found = new ArrayList<>();
        for (TypingRule rule : rules) {
            rule.matching(rule.form().result(), type).ifPresent(found::add);
        }
        return List.copyOf(found);
    }

    private List<Use> findTaking(Type<?> type) {
        List<Use> found = new ArrayList<>();
        for (TypingRule rule : rules) {
            for (int i = 0; i < rule.form().parameters().size(); i++) {
                int position = i;
                if (rule.form().parameters().get(i) instanceof Parameter.Single single
                        && !single.type().isVariable()
                        && rule.form().writing().phraseAt(i).isEmpty()
                        && !(rule.form().writing().isInput(i) && inputTypes.contains(single.type()))) {
                    rule.matching(single.type(), type).ifPresent(matched -> found.add(new Use(matched, position)));
                }
            }
        }
        return List.copyOf(found);
    }

    /** Whether a stored term can state a type. */
    boolean canName(Type<?> type) {
        return TypingRule.parts(type).allMatch(part -> !part.isVariable() && named.contains(part.javaClass()));
    }

    /** A type that the forms mention, or one built from such types, at most so deeply. */
    Type<?> randomType(RandomGenerator random, int depth) {
        if (depth == 0 || genericClasses.isEmpty() || random.nextInt(5) < 3) {
            return Chance.pick(random, groundTypes);
        }
        Class<?> generic = Chance.pick(random, genericClasses);
        List<Type<?>> arguments = new ArrayList<>(Collections.nCopies(generic.getTypeParameters().length, Type.INT));
        arguments.replaceAll(ignored -> randomType(random, depth - 1));
        return Type.generic(generic, arguments);
    }
}
