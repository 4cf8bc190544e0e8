package dev.symantics.serialize;

import dev.symantics.Lang;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.form.Form;
import dev.symantics.serialize.internal.Nearest;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What the readers need to know of a language, worked out once. */
final class Vocabulary {
    /** Kept with the language's own class, so that it does not outlive that class's loader. */
    private static final ClassValue<AtomicReference<Vocabulary>> KNOWN = new ClassValue<>() {
        @Override
        protected AtomicReference<Vocabulary> computeValue(Class<?> language) {
            return new AtomicReference<>();
        }
    };

    private final Lang<?> language;
    private final Map<String, Form> forms = new HashMap<>();
    private final Grammar grammar;

    private Vocabulary(Lang<?> language) {
        this.language = language;
        this.grammar = new Grammar(language.forms());
        for (Form form : language.forms()) {
            forms.put(form.name(), form);
            forms.put(ToTree.label(form), form);
            forms.put(folded(form.name()), form);
        }
    }

    static Vocabulary of(Lang<?> language) {
        AtomicReference<Vocabulary> known = KNOWN.get(language.getClass());
        Vocabulary vocabulary = known.get();
        if (vocabulary == null || !vocabulary.language.equals(language)) {
            vocabulary = new Vocabulary(language);
            known.set(vocabulary);
        }
        return vocabulary;
    }

    Lang<?> language() {
        return language;
    }

    Grammar grammar() {
        return grammar;
    }

    /** The form of this name, in any case. */
    @Nullable
    Form form(String name) {
        Form form = forms.get(name);
        return form != null ? form : forms.get(folded(name));
    }

    Problem unknownForm(String name) {
        List<String> known = language.forms().stream().map(Form::name).toList();
        return lacks("form " + Problem.quote(name) + Nearest.hint(name, known));
    }

    Problem lacks(String what) {
        return Problem.of(ProblemKind.UNKNOWN_FORM, "the language " + language + " has no " + what);
    }

    private static String folded(String name) {
        return Variables.normal(name).toLowerCase(Locale.ROOT);
    }
}
