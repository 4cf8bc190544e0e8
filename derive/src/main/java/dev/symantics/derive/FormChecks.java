package dev.symantics.derive;

import java.util.List;
import java.util.Set;
import javax.lang.model.element.VariableElement;

/** Checks that what one form says of itself fits its parameters, and that a reader can find each of its patterns. */
record FormChecks(Model.Writing form, Mistakes mistakes) {
    void check() {
        for (int i = 0; i < parameters().size(); i++) {
            parameter(i);
        }
        if (Mirrors.has(form.method(), Api.CONVERSION)) {
            conversion();
        }
        if (!form.fieldNames().isEmpty()) {
            field();
        }
        require(!form.bare() || form.phrase().isEmpty(), "a phrase cannot be @Bare: write it as a @Mixfix of one hole");
        form.templates().forEach(template -> start(Rule.of(form, template)));
    }

    private void parameter(int index) {
        VariableElement place = form.method().getParameters().get(index);
        Model.Parameter parameter = parameters().get(index);
        boolean input = form.signature().isInput(index);
        mistakes.require(
                !input || parameter instanceof Model.Single,
                place,
                "an @Input is one term: declare '" + place + "' as a Kind, or remove @Input");
        mistakes.require(
                form.signature().phraseAt(index).isEmpty() || !(input || parameter instanceof Model.Literal),
                place,
                "a phrase is a term that stands in the text, and '" + place + "' is not: remove @Phrase");
    }

    private void conversion() {
        if (parameters().size() == 1 && form.signature().writesTerms(1)) {
            List<String> types = Typings.of(form.signature());
            require(!types.getFirst().equals(types.getLast()), "a @Conversion leads to another type: remove it");
        } else {
            mistakes.add(form.method(), "@Conversion is for a form of exactly one term: remove it");
        }
    }

    private void field() {
        String name = form.fieldNames().getFirst();
        List<Model.Parameter> terms = parameters().stream()
                .filter(parameter -> !(parameter instanceof Model.Literal))
                .toList();
        require(
                terms.size() == 1 && terms.getFirst() instanceof Model.Single,
                "@Field is for a form of exactly one term, which has the field: remove it");
        if (form.hasNameHole()) {
            require(
                    parameters().stream()
                                    .filter(p -> p instanceof Model.Literal literal && literal.isString())
                                    .count()
                            == 1,
                    "a @Field with no name takes it as its one String: add that parameter, or write @Field(\"name\")");
            require(form.fieldNames().size() == 1, "a @Field with no name has no former names: remove 'formerly'");
            return;
        }
        form.fieldNames().forEach(own -> require(Words.isWord(own), "'" + own + "' cannot name a field: use one word"));
        require(
                !Words.isWord(name)
                        || form.templates().stream()
                                .allMatch(template ->
                                        Rule.of(form, template).tokens().anyMatch(name::equals)),
                "the field '" + name + "' is not in the pattern: write it there, as in \"$owner." + name + "\"");
    }

    /** A reader finds a rule by a word: its first, or the one after its first term. */
    private void start(Rule rule) {
        List<Rule.Step> steps = rule.steps();
        require(!(steps.getFirst() instanceof Rule.Variable), "put a word before the first variable of the pattern");
        if (steps.getFirst() instanceof Rule.Hole hole) {
            String name = "'$" + form.signature().names().get(hole.parameter()) + "'";
            form.signature()
                    .phraseAt(hole.parameter())
                    .ifPresent(phrase -> mistakes.add(
                            form.method(),
                            "the pattern starts with the phrase '" + phrase + "', so "
                                    + (form.phrase().filter(phrase::equals).isPresent()
                                            ? "that is left-recursive and would never end"
                                            : "a reader cannot tell where it starts")
                                    + ": put a word before " + name));
            require(hole.separator().isEmpty(), "the pattern starts with a list: put a word or bracket before " + name);
            require(
                    form.phrase().isPresent() || rule.wordAt(1).isPresent(),
                    steps.size() == 1
                            ? "a pattern of one hole would match any term: add a word; or use @Bare for a literal,"
                                    + " @Conversion for a form that is inserted, or @Phrase"
                            : "put a word after " + name + ", by which a reader can know the pattern");
        }
        rule.wordAt(rule.isOperator() ? 1 : 0)
                .filter(word -> Set.of(")", "]").contains(word)
                        || (word.equals(",")
                                && !rule.isOperator()
                                && form.phrase().isEmpty()))
                .ifPresent(word ->
                        mistakes.add(form.method(), "'" + word + "' ends a term: start the pattern with another word"));
        require(
                form.phrase().isPresent() || !rule.shape().equals(List.of("(", "$x", ")")),
                "round brackets around one term only group it: add a word to the pattern");
    }

    private List<Model.Parameter> parameters() {
        return form.signature().parameters();
    }

    private void require(boolean condition, String message) {
        mistakes.require(condition, form.method(), message);
    }
}
