package dev.symantics.derive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Checks the text syntax of a language as a whole.
 *
 * @param forms all the forms of the language, hidden or not
 */
record TextChecks(TypeElement language, List<Model.Writing> forms, Model.Dialect dialect, Mistakes mistakes) {
    /** The rules that a text can use, as it spells them. */
    static List<Rule> rulesOf(List<Model.Writing> forms, Model.Dialect dialect) {
        return forms.stream()
                .filter(form -> !dialect.hides(form))
                .flatMap(Rule::of)
                .flatMap(rule -> rule.spelledIn(dialect))
                .filter(rule -> !rule.steps().isEmpty())
                .toList();
    }

    /** Checks that what the language hides or respells, and the phrases that it asks for, are there. */
    void checkReferences() {
        Annotated.find(language, Api.LEXICON).ifPresent(this::lexicon);
        Annotated.all(language, Api.RESPELL).forEach(this::spelling);
        phrases();
    }

    /** Checks that no text can be read in two ways. */
    void checkRules() {
        List<Rule> rules = rulesOf(forms, dialect);
        new Ambiguities(language, mistakes).check(rules);
        new NewSymbols(language, mistakes).check(rules);
        dialect.comments().stream().filter(kind -> !kind.isBlank()).forEach(kind -> comment(kind, rules));
        conversions();
    }

    private void lexicon(Annotated lexicon) {
        List<String> names =
                forms.stream().map(form -> Model.nameOf(form.method())).toList();
        for (String hidden : lexicon.strings("hide")) {
            List<String> written = forms.stream()
                    .filter(form -> Model.nameOf(form.method()).equalsIgnoreCase(hidden)
                            || Rule.of(form).flatMap(Rule::tokens).anyMatch(hidden::equals))
                    .map(form -> Model.nameOf(form.method()))
                    .toList();
            mistakes.require(
                    names.contains(hidden),
                    language,
                    "the language has no form '" + hidden + "' to hide: "
                            + (written.isEmpty()
                                    ? "use the name of a form's method"
                                    : "use one of the names " + written));
        }
        for (String kind : lexicon.strings("comments")) {
            mistakes.require(
                    kind.matches(" *\\S+( +\\S+)? *"),
                    language,
                    "'" + kind + "' is no kind of comment: write what starts one, as \"--\"; or what starts and ends"
                            + " one, as \"/* */\"");
        }
    }

    private void spelling(Annotated respell) {
        String from = respell.string("from");
        String to = respell.string("to");
        mistakes.require(
                forms.stream().flatMap(Rule::of).anyMatch(rule -> rule.steps().contains(new Rule.Word(from, false))),
                language,
                "no form is written with '" + from + "': give @Respell one symbol or word, as the forms declare it");
        mistakes.require(
                !to.isBlank()
                        && Words.canBeFixedText(to)
                        && Words.tokensOf(to).stream().noneMatch(Words::isVariableName),
                language,
                "'" + to + "' cannot be a spelling: use words or symbols, with no quote, number or name like x0");
        mistakes.require(
                respell.number("precedence") >= 0 && respell.number("precedence") <= Api.MAX_PRECEDENCE,
                language,
                "give @Respell a precedence from 1 to " + Api.MAX_PRECEDENCE);
    }

    private void comment(String kind, List<Rule> rules) {
        String opener = kind.strip().split(" ", 2)[0];
        Map<String, Rule> users = new HashMap<>();
        for (Rule rule : rules) {
            rule.tokens()
                    .filter(token -> token.startsWith(opener) && users.putIfAbsent(token, rule) == null)
                    .forEach(
                            token -> mistakes.add(
                                    placeOf(rule.form()),
                                    "the '" + token + "' of "
                                            + Clashes.show(rule.form().method()) + " would start a comment:"
                                            + " choose other comments in a @Lexicon, or give it another spelling with @Respell"));
        }
    }

    private void phrases() {
        List<Model.Writing> visible =
                forms.stream().filter(form -> !dialect.hides(form)).toList();
        Set<String> known =
                visible.stream().flatMap(form -> form.phrase().stream()).collect(Collectors.toSet());
        for (Model.Writing form : visible) {
            form.signature().written().stream()
                    .flatMap(parameter -> form.signature().phraseAt(parameter).stream())
                    .filter(phrase -> !known.contains(phrase))
                    .forEach(phrase -> mistakes.add(
                            mistakes.placeOf(form.method(), language),
                            Clashes.show(form.method()) + " asks for the phrase '" + phrase + "', and no form of "
                                    + language.getSimpleName() + " is one: put @Phrase(\"" + phrase + "\") on a form"));
        }
    }

    /** A conversion is inserted even if it is hidden, so hiding does not settle a tie between two. */
    private void conversions() {
        Map<List<String>, Model.Writing> byTypes = new HashMap<>();
        for (Model.Writing form : forms) {
            Model.Writing other = Mirrors.has(form.method(), Api.CONVERSION)
                    ? byTypes.putIfAbsent(Typings.of(form.signature()), form)
                    : null;
            if (other != null) {
                mistakes.add(
                        placeOf(form),
                        "the forms " + Clashes.show(other.method()) + " and " + Clashes.show(form.method())
                                + " convert between the same types: remove @Conversion from one");
            }
        }
    }

    private Element placeOf(Model.Writing form) {
        return Mirrors.ownerOf(form.method()).equals(language) ? form.method() : language;
    }
}
