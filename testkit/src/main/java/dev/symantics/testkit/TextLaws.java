package dev.symantics.testkit;

import dev.symantics.Associativity;
import dev.symantics.Lang;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.base.LamSymForms;
import dev.symantics.eval.Eval;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import dev.symantics.form.Template;
import dev.symantics.form.Writing;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Locator;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.notation.Dialect;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.ReadResult;
import dev.symantics.serialize.ReaderBase;
import dev.symantics.serialize.TermReader;
import dev.symantics.testkit.Trees.Part;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The laws of printing and formatting, which hold in any notation. */
final class TextLaws {
    /** Few names, so that they hide each other; a keyword; and one that is no identifier. */
    private static final List<String> NAMES = List.of("a", "b", "a", "x1", "in", "two words", "size");

    private static final String REMARK = "remark";

    private TextLaws() {}

    /**
     * The text of a term, and how to read such a text.
     *
     * @param read takes the inputs that the term has, and asks for the type that it gives
     */
    private record Written<L>(String text, ReaderBase<L, ?> reader, Function<String, ReadResult<Term<L, ?>>> read) {
        static <L> Written<L> of(Term<L, ?> term) {
            Lang<L> language = term.language();
            List<Type<?>> filled = TypingRules.inputTypes(language.forms());
            boolean hidesFunctions = language.dialect().hidden().contains(LamSymForms.LAM.name());
            TermReader<L> plain = TermReader.of(language);
            TermReader.OfNamed<L> named = null;
            Type<?> type = term.type();
            for (int i = 0;
                    type.isFunction()
                            && (hidesFunctions
                                    || filled.contains(type.arguments().getFirst()));
                    i++) {
                named = (named == null ? plain : named)
                        .withInput("input" + i, type.arguments().getFirst());
                type = type.arguments().getLast();
            }
            Type<?> result = type;
            Term<L, ?> renamed = withClashingNames(term);
            if (named == null) {
                return new Written<>(plain.source(renamed), plain, text -> widened(plain.read(text, result)));
            }
            TermReader.OfNamed<L> reader = named;
            return new Written<>(reader.source(renamed), reader, text -> reader.read(text, result));
        }

        @SuppressWarnings("unchecked") // a result is immutable, so one of any term will do for one of some term
        private static <L> ReadResult<Term<L, ?>> widened(ReadResult<? extends Term<L, ?>> result) {
            return (ReadResult<Term<L, ?>>) result;
        }
    }

    /**
     * Where the same forms cannot come back, as for {@code -1} or a {@code let} that the language hides, the term that
     * does must agree. A hidden {@code let} may no longer compute its value first, so there a term that fails decides
     * nothing.
     */
    static <L> Verdict sourceRoundTrips(TermUnderTest<L> subject) {
        Written<L> written = Written.of(subject.term());
        ReadResult<Term<L, ?>> read = written.read.apply(written.text);
        if (!read.isOk()) {
            return new Verdict.Differs("a text that is read", written.text + "\n" + read.describe());
        }
        Term<L, ?> back = read.get();
        if (forms(back).equals(forms(subject.term()))) {
            return new Verdict.Holds();
        } else if (subject.term().language().dialect().hidden().contains(LamSymForms.APP.name()) && !subject.isPure()) {
            return new Verdict.Undecided("the term is written with other forms, and it fails or has effects");
        }
        Verdict verdict = subject.behavesLike(limits -> Eval.run(back, limits));
        return verdict instanceof Verdict.Differs(Object expected, Object found)
                ? new Verdict.Differs(expected, found + ", from " + written.text)
                : verdict;
    }

    /**
     * What is strewn into a string changes the term, which does no harm: the formatter is held to what the strewn text
     * means.
     */
    static <L> Verdict formattingKeepsMeaning(TermUnderTest<L> subject) {
        Written<L> written = Written.of(subject.term());
        String strewn = strewn(written.text, subject.term().language(), new SplittableRandom(subject.seed()));
        ReadResult<Term<L, ?>> before = written.read.apply(strewn);
        if (!before.isOk()) {
            return new Verdict.Undecided("a blank was strewn into a literal");
        }
        ReadResult<String> once = written.reader.format(Source.of(strewn));
        if (!once.isOk()) {
            return new Verdict.Differs("a layout of " + strewn, once.describe());
        }
        String text = once.get();
        ReadResult<Term<L, ?>> after = written.read.apply(text);
        if (!after.isOk() || !Json.write(after.get()).equals(Json.write(before.get()))) {
            return new Verdict.Differs("the meaning of " + strewn, "another, or none, in " + text);
        } else if (text.split(REMARK, -1).length != strewn.split(REMARK, -1).length) {
            return new Verdict.Differs("the comments of " + strewn, text);
        }
        String twice = written.reader.format(Source.of(text)).toString();
        return twice.equals(text) ? new Verdict.Holds() : new Verdict.Differs(text, twice);
    }

    /** The same term, with names for its variables that often clash. */
    static <L> Term<L, ?> withClashingNames(Term<L, ?> term) {
        Node tree = named(new Part(ClosedTerm.of(term).tree(), 0), new SplittableRandom(term.size()));
        return ClosedTerm.check(term.language(), tree, term.type(), Locator.NOWHERE);
    }

    /** Whether a language has only the notation that {@link dev.symantics.view.View} knows, and no overloads. */
    static boolean viewCanSpell(Lang<?> language) {
        Dialect dialect = language.dialect();
        List<Object> operators = language.forms().stream()
                .flatMap(form -> form.writing().templates().stream())
                .<Object>map(Template::pieces)
                .toList();
        return dialect.tokens().isEmpty()
                && dialect.hidden().isEmpty()
                && dialect.respellings().isEmpty()
                && dialect.typeNames().isEmpty()
                && dialect.allowsCalls()
                && Set.copyOf(operators).size() == operators.size()
                && language.forms().stream().allMatch(TextLaws::viewCanSpell);
    }

    private static boolean viewCanSpell(Form form) {
        Writing writing = form.writing();
        return writing.phrase().isEmpty()
                && !writing.isConversion()
                && writing.fieldNames().isEmpty()
                && IntStream.range(0, form.parameters().size()).noneMatch(writing::isInput)
                && writing.templates().stream()
                        .allMatch(template -> template.associativity() == Associativity.LEFT
                                && template.separator().isEmpty()
                                && switch (form.notation()) {
                                    case Notation.Infix infix -> template.precedence() == infix.precedence();
                                    case Notation.Prefix ignored -> template.precedence() == Template.TIGHT_PREFIX;
                                    case Notation.Mixfix mixfix ->
                                        template.precedence() == 0
                                                && template.pieces().equals(mixfix.pieces());
                                    default -> false;
                                });
    }

    private static Node named(Part part, RandomGenerator random) {
        if (!(Trees.mapChildren(part, child -> named(child, random)) instanceof Node.Call call)) {
            return part.node();
        }
        return Trees.call(
                call.form(),
                call.operands().stream()
                        .map(operand -> operand instanceof Operand.Binder(var variables, var names, var body)
                                ? new Operand.Binder(
                                        variables,
                                        variables.stream()
                                                .map(each -> Chance.pick(random, NAMES))
                                                .toList(),
                                        body)
                                : operand)
                        .toArray(Operand[]::new));
    }

    /**
     * A term's forms, literals and variables. The types that it states are left out, since its text may need others.
     */
    private static List<Object> forms(Term<?, ?> term) {
        return Trees.parts(new Part(ClosedTerm.of(term).tree(), 0)).stream()
                .<Object>map(part -> part.node() instanceof Node.Call call
                        ? List.of(
                                call.form(),
                                call.operands().stream()
                                        .map(operand -> switch (operand) {
                                            case Operand.Literal literal -> literal;
                                            case Operand.Many many ->
                                                many.nodes().size();
                                            default -> "";
                                        })
                                        .toList())
                        : Trees.outline(part.node()))
                .toList();
    }

    private static String strewn(String text, Lang<?> language, RandomGenerator random) {
        List<String> blanks = new ArrayList<>(List.of("\n", "   ", "\n\n\t"));
        for (String kind : language.dialect().comments()) {
            String[] marks = kind.strip().split("\\s+", 2);
            String comment = marks[0] + " " + REMARK + (marks.length > 1 ? " " + marks[1] + " " : "\n");
            blanks.addAll(List.of(" " + comment, "\n" + comment));
        }
        StringBuilder out = new StringBuilder();
        (" " + text + " ")
                .chars()
                .forEach(c -> out.append(
                        c == ' ' && Chance.percent(random, 20) ? Chance.pick(random, blanks) : Character.toString(c)));
        return out.toString();
    }
}
