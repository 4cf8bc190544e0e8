package dev.symantics.derive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Warns of a new symbol that changes what an old text means.
 *
 * <p>A reader takes the longest symbol that it knows. With only {@code -}, the text {@code 5--3} is {@code 5 - (-3)}; once
 * a syntax adds an infix {@code --}, the same text is read with that, and nobody is told. Most new symbols are safe: no
 * valid text has {@code <} and then {@code =}, because {@code <} needs a term after it and no term starts with {@code =}.
 * So a symbol is reported only if it can be cut into older symbols, each of which can follow the one before.
 */
record NewSymbols(TypeElement language, Mistakes mistakes) {
    private static final String SUPPRESSION = "symbols";

    /**
     * One use of a token.
     *
     * @param afterTerm whether it comes after a term, and not where a term starts
     * @param beforeTerm whether a term starts after it, and does not end with it
     */
    private record Use(String token, boolean afterTerm, boolean beforeTerm) {}

    void check(List<Rule> rules) {
        // A parent that is a language had its own warnings. Only the syntaxes that this language joins are new.
        List<TypeElement> added = Stream.concat(
                        language.getInterfaces().stream()
                                .map(Mirrors::classOf)
                                .filter(parent -> !Mirrors.has(parent, Api.LANGUAGE)),
                        Stream.of(language))
                .toList();
        for (int i = 0; i < added.size(); i++) {
            // The user's own syntaxes are taken to be newer than a library's, and newer the later they are listed.
            Set<TypeElement> notOlder = new HashSet<>(Set.of(added.get(i)));
            added.subList(i, added.size()).stream().filter(mistakes::isInSource).forEach(notOlder::add);
            if (!mistakes.isInSource(added.get(i))) {
                added.stream().filter(mistakes::isInSource).forEach(notOlder::add);
            }
            check(
                    added.get(i),
                    rules,
                    rules.stream()
                            .filter(rule -> !notOlder.contains(syntaxOf(rule)))
                            .toList());
        }
    }

    private void check(TypeElement syntax, List<Rule> rules, List<Rule> older) {
        Set<Use> uses = usesIn(older);
        Set<String> known = older.stream().flatMap(Rule::tokens).collect(Collectors.toCollection(HashSet::new));
        for (Rule rule : rules) {
            if (syntaxOf(rule).equals(syntax) && !isSuppressed(rule.form().method()) && !isSuppressed(language)) {
                rule.tokens()
                        .filter(token -> Words.isSymbol(token) && known.add(token))
                        .forEach(symbol ->
                                cut(symbol, Optional.empty(), uses).ifPresent(parts -> warn(rule, symbol, parts)));
            }
        }
    }

    private void warn(Rule rule, String symbol, List<String> parts) {
        mistakes.warn(
                mistakes.placeOf(rule.form().method(), language),
                "a text of " + language.getSimpleName() + " could already hold '" + symbol + "', as '"
                        + String.join("' and then '", parts) + "', and would now be read in another way: choose another"
                        + " symbol; or if no saved text has it, add @SuppressWarnings(\"" + SUPPRESSION + "\")");
    }

    /** Older symbols that can follow each other, and spell a text. The last of them may go on beyond it. */
    private static Optional<List<String>> cut(String text, Optional<Use> previous, Set<Use> uses) {
        for (Use use : uses) {
            if (previous.isPresent() && previous.get().beforeTerm == use.afterTerm) {
                continue;
            }
            if (previous.isPresent() && use.token.startsWith(text)) {
                return Optional.of(List.of(use.token));
            }
            if (text.startsWith(use.token) && text.length() > use.token.length()) {
                Optional<List<String>> rest = cut(text.substring(use.token.length()), Optional.of(use), uses);
                if (rest.isPresent()) {
                    List<String> parts = new ArrayList<>(List.of(use.token));
                    parts.addAll(rest.get());
                    return Optional.of(parts);
                }
            }
        }
        return Optional.empty();
    }

    private static Set<Use> usesIn(List<Rule> rules) {
        Set<Use> uses = new LinkedHashSet<>();
        for (Rule rule : rules) {
            List<Rule.Step> steps = rule.steps();
            for (int i = 0; i < steps.size(); i++) {
                boolean beforeTerm = i + 1 < steps.size();
                if (steps.get(i) instanceof Rule.Word word
                        && (i > 0
                                ? !(steps.get(i - 1) instanceof Rule.Word)
                                : rule.form().phrase().isEmpty())
                        && (!beforeTerm || steps.get(i + 1) instanceof Rule.Hole)) {
                    uses.add(new Use(word.text(), i > 0, beforeTerm));
                }
            }
            Annotated.find(rule.form().method(), Api.PREFIX)
                    .filter(prefix -> !prefix.string("joins").isEmpty())
                    .flatMap(prefix -> rule.wordAt(0))
                    .ifPresent(symbol -> uses.add(new Use(symbol, true, true)));
            if (rule.form().bare()
                    && rule.form().signature().parameters().getFirst() instanceof Model.Literal literal
                    && Mirrors.nameOf(literal.type()).equals("java.lang.Long")) {
                uses.add(new Use("-", false, true));
            }
            if (rule.wordAt(0).filter("\\"::equals).isPresent()) {
                // With functions comes let x = a in b.
                uses.add(new Use("=", true, true));
            }
        }
        return uses;
    }

    private static boolean isSuppressed(Element element) {
        for (Element around = element; around != null; around = around.getEnclosingElement()) {
            SuppressWarnings suppressed = around.getAnnotation(SuppressWarnings.class);
            if (suppressed != null && Stream.of(suppressed.value()).anyMatch(Set.of(SUPPRESSION, "all")::contains)) {
                return true;
            }
        }
        return false;
    }

    private static TypeElement syntaxOf(Rule rule) {
        return Mirrors.ownerOf(rule.form().method());
    }
}
