package dev.symantics.editor;

import dev.symantics.serialize.internal.elaborate.Findings;
import dev.symantics.serialize.internal.grammar.Lexeme;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.type.Type;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the call that a cursor is in by its brackets, since a call that is being written does not parse. */
record Calls(Subject subject, Lexemes lexemes) {
    /** The signatures of the innermost call, those that have room for the cursor's argument first. */
    List<Signature> signaturesAt(int offset) {
        if (!lexemes.isCode(offset, subject.vocabulary())) {
            return List.of();
        }
        for (Lexemes.Bracket bracket : lexemes.openAfter(lexemes.before(offset))) {
            int name = bracket.index() - 1;
            if (name >= 0
                    && lexemes.get(bracket.index()).is("(")
                    && lexemes.get(name).isName()) {
                List<Signature> signatures = signatures(name, bracket.commas())
                        .distinct()
                        .sorted(Comparator.comparing(
                                each -> each.active() >= each.parameters().size()))
                        .toList();
                if (!signatures.isEmpty()) {
                    return signatures;
                }
            }
        }
        return List.of();
    }

    private Stream<Signature> signatures(int name, int argument) {
        Findings.Checked checked =
                subject.context().definitions().get(lexemes.get(name).text());
        if (checked != null && !lexemes.isDot(name - 1)) {
            return Stream.of(subject.labels().of(checked, Labels.typeOf(checked.body()), argument));
        }
        return rules(name).map(rule -> subject.labels().of(rule, argument));
    }

    private Stream<Rule> rules(int name) {
        Offers offers = new Offers(subject.context().setting());
        Lexeme word = lexemes.get(name);
        if (!lexemes.isDot(name - 1)) {
            List<Rule> declared = named(offers.starts().toList(), 0, word);
            return declared.isEmpty()
                    ? Stream.ofNullable(subject.vocabulary().form(word.text())).flatMap(offers::call)
                    : declared.stream();
        }
        Lexeme dot = lexemes.get(name - 1);
        List<Rule> qualified = name < 2 ? List.of() : named(offers.qualified(lexemes.get(name - 2), dot), 2, word);
        if (!qualified.isEmpty()) {
            return qualified.stream();
        }
        Type<?> owner = new Probe(subject, lexemes, Lexemes.span(word)).owner();
        return named(offers.members(dot, owner), 2, word).stream();
    }

    /** The rules that have a word at a position, and then a bracket. */
    private List<Rule> named(List<Rule> rules, int index, Lexeme word) {
        return rules.stream()
                .filter(rule -> word.is(subject.grammar().lexer().key(Offers.wordAt(rule, index)))
                        && rule.hasWordAt(index + 1, "("))
                .toList();
    }
}
