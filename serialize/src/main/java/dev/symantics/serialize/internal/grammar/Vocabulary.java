package dev.symantics.serialize.internal.grammar;

import dev.symantics.Lang;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.form.Form;
import dev.symantics.serialize.internal.Nearest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the readers need to know of a language, worked out once. */
public final class Vocabulary {
    /** Kept with the language's own class, so that it does not outlive that class's loader. */
    private static final ClassValue<AtomicReference<Vocabulary>> KNOWN = new ClassValue<>() {
        @Override
        protected AtomicReference<Vocabulary> computeValue(Class<?> language) {
            return new AtomicReference<>();
        }
    };

    private final Lang<?> language;
    private final Map<String, Form> forms = new HashMap<>();
    private final Map<String, Class<?>> types = new HashMap<>();

    /** Stored terms do without these two, so they are made when text is first read. A race makes them twice. */
    private volatile @Nullable Grammar grammar;

    private volatile @Nullable Conversions conversions;

    private Vocabulary(Lang<?> language) {
        this.language = language;
        // Two fields may differ in case alone, so the exact names come last, and win.
        for (UnaryOperator<String> spelling :
                List.<UnaryOperator<String>>of(Vocabulary::folded, Vocabulary::label, name -> name)) {
            language.forms()
                    .forEach(form ->
                            form.writing().formerNames().forEach(name -> forms.put(spelling.apply(name), form)));
            language.forms().forEach(form -> forms.put(spelling.apply(form.name()), form));
        }
        language.dialect().typeNames().forEach((type, names) -> names.forEach(name -> types.put(name, type)));
        types.putAll(language.types());
        types.putAll(Map.of("Int", Long.class, "Bool", Boolean.class));
    }

    public static Vocabulary of(Lang<?> language) {
        AtomicReference<Vocabulary> known = KNOWN.get(language.getClass());
        Vocabulary vocabulary = known.get();
        if (vocabulary == null || !vocabulary.language.equals(language)) {
            vocabulary = new Vocabulary(language);
            known.set(vocabulary);
        }
        return vocabulary;
    }

    /** The name of a form as the paper's trees write it, with a capital. */
    public static String label(Form form) {
        return label(form.name());
    }

    private static String label(String name) {
        char first = name.charAt(0);
        return first >= 'a' && first <= 'z' ? Character.toUpperCase(first) + name.substring(1) : name;
    }

    public Lang<?> language() {
        return language;
    }

    public Grammar grammar() {
        Grammar known = grammar;
        if (known == null) {
            known = new Grammar(language);
            grammar = known;
        }
        return known;
    }

    public Conversions conversions() {
        Conversions known = conversions;
        if (known == null) {
            known = new Conversions(language.forms());
            conversions = known;
        }
        return known;
    }

    /** The form that has or had this name, in any case. */
    public @Nullable Form form(String name) {
        Form form = forms.get(name);
        return form != null ? form : forms.get(folded(name));
    }

    /** The class that has or had this name as a type. A name leads to no other class than those the language lists. */
    public @Nullable Class<?> type(String name) {
        return types.get(name);
    }

    /** The warning for a form that was called by a name, if the form is deprecated or that is a former name. */
    public Optional<Problem> warning(Form form, String name) {
        Optional<String> message = folded(name).equals(folded(form.name()))
                ? form.writing()
                        .deprecation()
                        .map(advice -> "'" + form + "' is deprecated" + (advice.isEmpty() ? "" : ": " + advice))
                : Optional.of(Problem.quote(name) + " is now called '" + form + "'");
        return message.map(text -> Problem.of(ProblemKind.DEPRECATED, text));
    }

    public Problem unknownForm(String name) {
        List<String> known = language.forms().stream().map(Form::name).toList();
        return lacks("form " + Problem.quote(name) + Nearest.hint(name, known));
    }

    public Problem lacks(String what) {
        return Problem.of(ProblemKind.UNKNOWN_FORM, "the language " + language + " has no " + what);
    }

    private static String folded(String name) {
        return Words.folded(Words.normal(name));
    }
}
