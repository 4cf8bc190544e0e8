package dev.symantics.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** Reads how a form is written in text: its operator, its patterns, and whether it is bare. */
record NotationReader(Mirrors mirrors, Model.Signature form, Mistakes mistakes) {
    Model.Writing read() {
        List<Template> templates = new ArrayList<>();
        for (Annotated annotation : Annotated.on(method())) {
            switch (annotation.name()) {
                case Api.INFIX -> mistakes.attempt(() -> infix(annotation)).ifPresent(templates::add);
                case Api.PREFIX -> mistakes.attempt(() -> prefix(annotation)).ifPresent(templates::add);
                case Api.MIXFIX -> mistakes.attempt(() -> mixfix(annotation)).ifPresent(templates::add);
                default -> {}
            }
        }
        boolean bare =
                Mirrors.has(method(), Api.BARE) && mistakes.attempt(this::bare).isPresent();
        return new Model.Writing(form, templates, bare, phrase(), fieldNames());
    }

    private Template infix(Annotated infix) {
        require(form.writesTerms(2), "@Infix is for a form of exactly two terms: remove it, or use @Mixfix");
        require(infix.number("precedence") >= 1, "give @Infix a precedence of 1 or more");
        return new Template(
                List.of(hole(0), new Template.Words(" " + symbol(infix) + " "), hole(1)),
                precedence(infix),
                infix.constant("associativity"),
                "");
    }

    private Template prefix(Annotated prefix) {
        require(form.writesTerms(1), "@Prefix is for a form of exactly one term: remove it, or use @Mixfix");
        require(
                prefix.string("joins").isEmpty() || form.parameters().size() == 1,
                "an operator with an @Input cannot join two terms: remove 'joins'");
        String symbol = symbol(prefix);
        return new Template(
                List.of(new Template.Words(Words.isWord(symbol) ? symbol + " " : symbol), hole(0)),
                precedence(prefix) == 0 ? Template.TIGHT_PREFIX : precedence(prefix),
                Template.LEFT,
                "");
    }

    private Template mixfix(Annotated mixfix) {
        Template template = new Template(
                new PatternReader(form).read(mixfix.string("value")),
                precedence(mixfix),
                mixfix.constant("associativity"),
                mixfix.string("separator"));
        String separator = template.separator();
        require(
                separator.isEmpty() || form.parameters().stream().anyMatch(Model.Many.class::isInstance),
                "a separator parts the terms of a list, and this form takes no List of terms: remove it");
        require(
                separator.isEmpty()
                        || (Words.tokensOf(separator).size() == 1 && !separator.matches(".*[\"()\\[\\]].*")),
                "'" + separator + "' cannot be a separator: use a comma, one symbol or one word");
        return template;
    }

    private Model.Signature bare() {
        if (form.writesTerms(2) && form.parameters().size() == 2) {
            return form;
        }
        if (form.written().size() != 1
                || !(form.parameters().get(form.written().getFirst()) instanceof Model.Literal literal)) {
            throw new Mistake(method(), "@Bare is for a form of one literal, or of two terms: remove it");
        }
        String shown = Mirrors.show(literal.type());
        require(
                hasPlainSpelling(literal.type())
                        || mirrors.constant(Mirrors.ownerOf(method()), Api.TOKEN, literal.type())
                                .isPresent(),
                "a bare " + shown + " needs a spelling: add 'Token<" + shown + "> "
                        + Api.constantName(Mirrors.classOf(literal.type()).getSimpleName()) + "_TOKEN = Token.of("
                        + shown + ".class, regex, write, read);' to "
                        + Mirrors.ownerOf(method()).getSimpleName());
        return form;
    }

    /** Whether every language can spell a literal of this type, with no token of its own. */
    private static boolean hasPlainSpelling(TypeMirror type) {
        return Mirrors.nameOf(type).matches("java\\.lang\\.(Long|Boolean|String)")
                || Mirrors.classOf(type).getKind() == ElementKind.ENUM;
    }

    private Optional<String> phrase() {
        return Annotated.find(method(), Api.PHRASE).map(phrase -> phrase.string("value"));
    }

    private List<String> fieldNames() {
        List<String> names = new ArrayList<>();
        Annotated.find(method(), Api.FIELD).ifPresent(field -> {
            names.add(field.string("value"));
            names.addAll(field.strings("formerly"));
        });
        return names;
    }

    private String symbol(Annotated operator) {
        String symbol = operator.string("symbol");
        require(
                (Words.isWord(symbol) || Words.isSymbol(symbol)) && !Words.isVariableName(symbol),
                "'" + symbol + "' cannot be an operator: use one word, or punctuation with no bracket, quote, comma or"
                        + " backslash; for anything else, use @Mixfix");
        return symbol;
    }

    private int precedence(Annotated notation) {
        int precedence = notation.number("precedence");
        require(
                precedence >= 0 && precedence <= Api.MAX_PRECEDENCE,
                "give a precedence from 1 to " + Api.MAX_PRECEDENCE);
        return precedence;
    }

    /** The hole of an operator's first or second operand. */
    private Template.Hole hole(int operand) {
        return new Template.Hole(form.written().get(operand));
    }

    private void require(boolean condition, String message) {
        if (!condition) {
            throw new Mistake(method(), message);
        }
    }

    private ExecutableElement method() {
        return form.method();
    }
}
