package dev.symantics.serialize;

import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.serialize.internal.Typography;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Says what is wrong with a word or symbol that the language does not have. */
final class Strangers {
    private static final Pattern OPERATOR = Pattern.compile("[\\p{Sm}\\p{So}!%&*/?@^]{1,8}");

    private Strangers() {}

    /** The failure of an operator that the language lacks; for any other token, that {@code what} was expected. */
    static SymanticsException orExpected(Scanner scanner, Reading reading, String what) {
        Vocabulary vocabulary = reading.vocabulary();
        String text = reading.source().text();
        Matcher operator = OPERATOR.matcher(text).region(scanner.place(), text.length());
        if (scanner.is(Grammar.BACKSLASH) && vocabulary.grammar().template(Grammar.BACKSLASH) == null) {
            return reading.failure(vocabulary.lacks("functions"), scanner.place());
        } else if (!operator.lookingAt()
                || (vocabulary.grammar().knows(scanner.token()) && !scanner.is("="))
                || operator.group().equals("=")
                || scanner.isAtForeignComment()
                || Typography.isDash(text.charAt(scanner.place()))) {
            return scanner.expected(what);
        }
        return reading.failure(vocabulary.lacks("operator " + Problem.quote(operator.group())), scanner.place());
    }

    /** The failure of a word that is no variable, no keyword and no call of a form. */
    static SymanticsException word(Scanner scanner, Reading reading) {
        int place = scanner.place();
        boolean called = scanner.touchesBracket();
        String name = scanner.next();
        Form form = reading.vocabulary().form(name);
        Problem problem = called
                ? reading.vocabulary().unknownForm(name)
                : reading.variables().unbound(name);
        if (form != null) {
            String call = form.parameters().stream()
                    .map(Parameter::name)
                    .collect(Collectors.joining(", ", form.name() + "(", ")"));
            problem = Problem.of(problem.kind(), problem.message() + "; the form of that name is written " + call);
        }
        return reading.failure(problem, place);
    }
}
