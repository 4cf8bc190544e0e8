package dev.symantics.cli;

import dev.symantics.Lang;
import dev.symantics.Source;
import dev.symantics.form.Notation;
import dev.symantics.notation.Token;
import dev.symantics.serialize.Text;
import java.text.Normalizer;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The start of a line of the REPL that defines a name: {@code n =} or {@code f(a, b) =}.
 *
 * @param parameters with their brackets, or empty
 * @param start the offset of the name
 * @param end the offset after the equals sign
 */
record DefinitionHead(String name, String parameters, int start, int end) {
    private static final Pattern HEAD = Pattern.compile(
            "(?U)\\s*(?:let\\s+(?!.*\\bin\\b))?([\\p{L}_][\\p{L}\\p{M}\\p{N}_']*)(\\([\\w'\\s,]*\\))?\\s*=(?!=)");

    /** The head of a line, if it is a definition. Where {@code =} compares, {@code A1 = 5} is none, as A1 is no name. */
    static Optional<DefinitionHead> of(String line, Lang<?> language) {
        Matcher found = HEAD.matcher(line);
        if (!found.lookingAt()) {
            return Optional.empty();
        }
        DefinitionHead head = new DefinitionHead(
                Normalizer.normalize(found.group(1), Normalizer.Form.NFC),
                Objects.requireNonNullElse(found.group(2), ""),
                found.start(1),
                found.end());
        return comparesWithEquals(language) && head.isReserved(language) ? Optional.empty() : Optional.of(head);
    }

    /** Whether a file starts with a definition. One that starts with {@code let} is a term, whose {@code in} comes later. */
    static boolean startsFile(Source file, Lang<?> language) {
        Iterator<Line> lines = Line.programsOf(file, language.dialect()).iterator();
        String first = lines.hasNext() ? lines.next().source().text() : "";
        return of(first, language).isPresent() && !first.strip().startsWith("let ");
    }

    /** A name may hide a form such as {@code add}, which has another spelling, but no word such as {@code if}, and no literal. */
    boolean isReserved(Lang<?> language) {
        boolean anyCase = language.dialect().ignoresCase();
        boolean isWord = Text.words(language).stream()
                .filter(word -> anyCase ? word.equalsIgnoreCase(name) : word.equals(name))
                .anyMatch(word -> language.form(word)
                        .map(form -> form.notation() instanceof Notation.Mixfix)
                        .orElse(true));
        return isWord
                || language.dialect().tokens().stream()
                        .anyMatch(token -> token.type() != Token.Name.class && token.end(name, 0) == name.length());
    }

    private static boolean comparesWithEquals(Lang<?> language) {
        return language.dialect().respellings().stream()
                        .anyMatch(spelling -> spelling.to().equals("="))
                || language.forms().stream()
                        .anyMatch(form -> form.notation() instanceof Notation.Infix infix
                                && infix.symbol().equals("="));
    }
}
