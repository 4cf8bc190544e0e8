package dev.symantics.editor;

import dev.symantics.serialize.internal.elaborate.Findings;
import dev.symantics.serialize.internal.grammar.Lexeme;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.type.Type;
import java.util.List;
import java.util.stream.Collectors;

/** Describes what a token stands for. */
record Hovers(Subject subject) {
    /** So many overloads are listed while the choice among them is open. */
    private static final int LISTED = 6;

    Hover of(Lexeme lexeme, Meanings.Meaning meaning) {
        Span span = Lexemes.span(lexeme);
        return switch (meaning) {
            case Meanings.OfVariable named ->
                ofName(span, lexeme.text(), named.variable().type());
            case Meanings.OfInput named ->
                ofName(span, lexeme.text(), named.input().type());
            case Meanings.OfDefinition named -> ofDefinition(span, named.name(), Labels.typeOf(named.term()));
            case Meanings.OfForm form -> ofForm(span, lexeme, form);
        };
    }

    private Hover ofName(Span span, String name, Type<?> type) {
        return new Hover(span, shown(type), subject.labels().of(name, type), "");
    }

    private Hover ofDefinition(Span span, String name, Type<?> type) {
        Findings.Checked checked = subject.context().definitions().get(name);
        if (checked == null) {
            return ofName(span, name, type);
        }
        // Where a language passes a definition as a function, the term's type is not that of the body.
        Type<?> result = type.isFunction() || type.isVariable() ? Labels.typeOf(checked.body()) : type;
        Signature signature = subject.labels().of(checked, result, 0);
        return new Hover(span, shown(type), signature.label(), signature.documentation());
    }

    private Hover ofForm(Span span, Lexeme lexeme, Meanings.OfForm form) {
        Type<?> type = Labels.typeOf(form.term());
        List<Rule> rules = form.rules();
        String signatures = rules.getFirst().steps().size() == 1
                ? subject.labels().of(lexeme.text(), type)
                : rules.stream()
                                .limit(LISTED)
                                .map(rule -> subject.labels().of(rule, 0).label())
                                .collect(Collectors.joining("\n"))
                        + (rules.size() > LISTED ? "\n..." : "");
        return new Hover(
                span,
                shown(type),
                signatures,
                rules.size() == 1 ? Labels.documentation(rules.getFirst().form()) : "");
    }

    private String shown(Type<?> type) {
        return type.isVariable() ? "" : subject.labels().of(type);
    }
}
