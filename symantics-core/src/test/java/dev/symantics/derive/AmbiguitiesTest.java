package dev.symantics.derive;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.symantics.derive.UserSource.HERE;
import static dev.symantics.derive.UserSource.assertAccepted;
import static dev.symantics.derive.UserSource.assertRefusedHere;
import static dev.symantics.derive.UserSource.compile;
import static dev.symantics.derive.UserSource.file;
import static dev.symantics.derive.UserSource.syntax;

import com.google.testing.compile.Compilation;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Notation that a reader could take in two ways is refused, and notation that only looks so is not. */
class AmbiguitiesTest {
    private static final String PLUS = "@Infix(symbol = \"+\", precedence = 6) Int plus(Int a, Int b);";
    private static final String DECREMENT = "@Infix(symbol = \"--\", precedence = 6) Int less(Int a, Int b);";
    private static final String QUOTED = "Token<String> TEXT = Token.quoted('`');";

    static Stream<Arguments> withinOneSyntax() {
        return Stream.of(
                forms(
                        "make '!' both postfix and infix",
                        "@Mixfix(\"$n!\") Int fact(Int n);",
                        "@Infix(symbol = \"!\", precedence = 5) Int at(Int a, Int b);"),
                forms(
                        "different precedences, 4 and 5",
                        "@Mixfix(value = \"$x like $p\", precedence = 4) Int like(Str x, Str p);",
                        "@Mixfix(value = \"$x like $p escape $e\", precedence = 5) Int escaped(Str x, Str p, Str e);"),
                forms(
                        "different associativities, LEFT and RIGHT",
                        PLUS,
                        "@Infix(symbol = \"+\", precedence = 6, associativity = Associativity.RIGHT) Str cat(Str a, Str b);"),
                forms(
                        "different precedences",
                        "@Prefix(symbol = \"~\") Int flip(Int a);",
                        "@Prefix(symbol = \"~\", precedence = 7) Str reverse(Str a);"),
                forms(
                        "one ends where the other takes a term",
                        "@Mixfix(\"now\") Int now();",
                        "@Mixfix(\"now $zone\") Int at(Str zone);"),
                forms(
                        "the same notation and the same types",
                        "@Mixfix(\"id($a)\") <A> Kind<R, A> one(Kind<R, A> a);",
                        "@Mixfix(\"id( $b )\") <B> Kind<R, B> other(Kind<R, B> b);"),
                forms(
                        "Own.many ('max(xs)') and Own.two ('max(a, b)') have the same notation and the same types",
                        "@Mixfix(value = \"max($xs)\", separator = \",\") Int many(List<Int> xs);",
                        "@Mixfix(\"max($a, $b)\") Int two(Int a, Int b);"),
                forms(
                        "give a hole different variables",
                        "@Mixfix(\"with(#f, $v, $f)\") Int one(Int v, Function<Int, Int> f);",
                        "@Mixfix(\"with(#f, $f, $v)\") Int other(Str v, Function<Int, Int> f);"),
                forms(
                        "left-recursive",
                        "@Phrase(\"arm\") @Mixfix(\"$rest or $a\") Int arm(@Phrase(\"arm\") Int rest, Int a);"),
                forms("put a word before '$b'", "@Mixfix(\"pair $a $b\") Int pair(Int a, Int b);"),
                forms("a pattern of one hole would match any term", "@Mixfix(\"$a\") Str text(Int a);"),
                forms("only group it", "@Mixfix(\"($a)\") Str text(Int a);"),
                forms("')' ends a term", "@Mixfix(\"$a)\") Str text(Int a);"),
                forms("before the first variable", "@Mixfix(\"#f => $f\") Int arrow(Function<Int, Int> f);"),
                forms("starts with a list", "@Mixfix(value = \"$xs end\", separator = \";\") Int all(List<Int> xs);"),
                forms("takes no List of terms", "@Mixfix(value = \"f($a)\", separator = \",\") Int f(Int a);"),
                forms("a precedence of 1 or more", "@Infix(symbol = \"^\", precedence = 0) Int pow(Int a, Int b);"),
                forms("add 'Token<Double> DOUBLE_TOKEN = Token.of(", "@Bare Kind<R, Double> real(double value);"),
                forms("is already the token for String", QUOTED, "Token<String> MORE = Token.quoted('\\'');"),
                forms("the text leaves out an @Input", "@Mixfix(\"f($a)\") Int f(@Input Int a);"),
                forms("an @Input is one term", "Int f(@Input long a);"),
                forms("remove @Phrase", "Int f(@Phrase(\"p\") long a);"),
                forms("@Conversion is for a form of exactly one term", "@Conversion Str f(Int a, Int b);"),
                forms("leads to another type", "@Conversion Int f(Int a);"),
                forms("the field 'age' is not in the pattern", "@Field(\"age\") @Mixfix(\"$a.years\") Int f(Str a);"),
                forms("takes it as its one String", "@Field Int f(Str a);"),
                forms("both have or had the name 'plus'", PLUS, "@Formerly(\"plus\") Int sum();"),
                forms("'a b' cannot be a name", "@Formerly(\"a b\") Int sum();"),
                forms("@Conversion belongs to a form", "@Conversion default void abbreviation() {}"),
                forms("is for a form or a getter", "@Formerly(\"old\") default void abbreviation() {}"));
    }

    static Stream<Arguments> withinALanguage() {
        String plus = syntax("Own", PLUS);
        String own = syntax("Own", "Int own();");
        String twoLanguages =
                "@Language %s interface A<R> extends ExpSym<R> {}\n@Language %s interface B<R> extends ExpSym<R> {}\n"
                        + "@Language interface Both<R> extends A<R>, B<R> {}" + HERE;
        return Stream.of(
                language(
                        plus,
                        "",
                        "ExpSym.add ('a + b') and Own.plus ('a + b') have the same notation and the same types: give one of them another notation, or hide one with @Lexicon(hide = \"add\")"),
                language(syntax("Own", "@Bare Int number(long n);"), "", "the same notation and the same types"),
                language(
                        syntax("Own", "@Infix(symbol = \"+\", precedence = 5) Str cat(Str a, Str b);"),
                        "",
                        "different precedences, 6 and 5"),
                language(
                        syntax("Own", PLUS.replace("+", "and")),
                        "@Respell(from = \"and\", to = \"+\")",
                        "the same notation"),
                language(
                        syntax("Own", "@Mixfix(\"PI\") Int big();", "@Mixfix(\"pi\") Int small();"),
                        "@Lexicon(ignoreCase = true)",
                        "the same notation"),
                language(
                        syntax("Own", "@Prefix(symbol = \"#?\") Int count(Str a);"),
                        "",
                        "the '#?' of Own.count would start a comment"),
                language(own, "@Lexicon(comments = \"+\")", "the '+' of ExpSym.add would start a comment"),
                language(own, "@Lexicon(comments = \"\")", "is no kind of comment"),
                language(own, "@Lexicon(hide = \"+\")", "no form '+' to hide: use one of the names [add]"),
                language(own, "@Respell(from = \"*\", to = \"times\")", "no form is written with '*'"),
                language(own, "@Respell(from = \"+\", to = \"\")", "cannot be a spelling"),
                language(own, "@TypeName(\"Name\")", "say which class"),
                language(own, "@TypeName(value = \"Int\", of = String.class)", "would both be stored as 'Int'"),
                language(syntax("Own", "@Formerly(\"neg\") Int own();"), "", "both have or had the name 'neg'"),
                language(
                        syntax("Own", "@Conversion Str one(Int a);", "@Conversion Str other(Int a);"),
                        "",
                        "convert between the same types"),
                Arguments.of(
                        syntax("Own", "@Mixfix(\"case $a end\") Int cases(@Phrase(\"arm\") Int a);" + HERE)
                                + "@Language interface L<R> extends Own<R> {}",
                        "asks for the phrase 'arm', and no form of L is one"),
                Arguments.of(
                        syntax("A", QUOTED) + syntax("B", QUOTED) + "@Language interface L<R> extends A<R>, B<R> {}"
                                + HERE,
                        "A and B disagree on the token for String"),
                Arguments.of(
                        twoLanguages.formatted("@Lexicon(calls = true)", "@Lexicon(calls = false)"),
                        "A and B disagree on 'calls'"),
                Arguments.of(
                        twoLanguages.formatted(
                                "@Respell(from = \"+\", to = \"plus\")", "@Respell(from = \"+\", to = \"and\")"),
                        "A and B disagree on the spelling of '+'"),
                Arguments.of("@Lexicon(calls = false) class Own {}" + HERE, "@Lexicon belongs on a @Language"),
                Arguments.of("enum Own { A,\n@Formerly(\"A\") B }" + HERE, "'A' is also a name of A"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource({"withinOneSyntax", "withinALanguage"})
    void anAmbiguityIsRefusedOnItsOwnLine(String declarations, String message) {
        assertRefusedHere(declarations, message);
    }

    @Test
    void whatTheNextTokenOrTheTypesTellApartIsAccepted() {
        assertAccepted(
                syntax(
                                "Own",
                                PLUS,
                                "@Infix(symbol = \"+\", precedence = 6) Str cat(Str a, Str b);",
                                "@Infix(symbol = \"-\", precedence = 60) Str cut(Str a, Str b);",
                                "@Infix(symbol = \"=\", precedence = 4) Int same(Int a, Int b);",
                                "@Infix(symbol = \"in\", precedence = 4) Int within(Str a, Str b);",
                                "@Mixfix(\"$n!\") Int fact(Int n);",
                                "@Prefix(symbol = \"!\") Int not(Int n);",
                                "@Mixfix(\"$s.size\") @Mixfix(\"$s.size()\") @Mixfix(\"size($s)\") Int size(Str s);",
                                "@Mixfix(\"read($s)\") Int number(Str s);",
                                "@Mixfix(\"read($s)\") Str text(Str s);",
                                "@Mixfix(value = \"$x like $p\", precedence = 4) Int like(Str x, Str p);",
                                "@Mixfix(value = \"$x like $p escape $e\", precedence = 4) Int escaped(Str x, Str p, Str e);",
                                "@Prefix(symbol = \"#\") Int count(Str s);",
                                "@Infix(symbol = \"~\", precedence = 1) default void strayAsEver() {}")
                        + "@Language @Lexicon(hide = \"add\", comments = \"--\") interface L<R> extends Symantics<R>, Own<R> {}");
    }

    @Test
    void allTheMistakesOfADeclarationAreReportedAtOnce() {
        JavaFileObject file = file("""
                @Syntax interface Own<R> {
                    @Mixfix("first $nope") @Prefix(symbol = "(") Kind<R, Long> first(Kind<R, Long> a); // 2
                    Kind<R, Long> second(long[] a, Thread b); // 3
                    Kind<R, Long> third(); // 4
                    final class Meaning { static String first(long a) { return ""; } } // 5
                }
                """);
        Compilation compilation = compile(file);
        assertThat(compilation)
                .hadErrorContaining("names no parameter")
                .inFile(file)
                .onLineContaining("// 2");
        assertThat(compilation)
                .hadErrorContaining("cannot be an operator")
                .inFile(file)
                .onLineContaining("// 2");
        assertThat(compilation)
                .hadErrorContaining("cannot take a long[]")
                .inFile(file)
                .onLineContaining("// 3");
        assertThat(compilation).hadErrorContaining("needs a codec").inFile(file).onLineContaining("// 3");
        assertThat(compilation)
                .hadErrorContaining("has no meaning")
                .inFile(file)
                .onLineContaining("// 4");
        assertThat(compilation)
                .hadErrorContaining("returns the wrong type")
                .inFile(file)
                .onLineContaining("// 5");
        assertThat(compilation).hadErrorCount(6);
    }

    @Test
    void aSymbolThatAnOldTextCouldHoldIsWarnedOf() {
        JavaFileObject file =
                file(syntax("Own", DECREMENT + HERE) + "@Language interface L<R> extends Own<R>, ExpSym<R> {}");
        Compilation compilation = compile(file);
        assertThat(compilation).succeeded();
        assertThat(compilation)
                .hadWarningContaining("a text of L could already hold '--', as '-' and then '-'")
                .inFile(file)
                .onLineContaining(HERE);
        assertThat(compilation).hadWarningCount(1);
    }

    @Test
    void thatWarningCanBeSuppressedAndIsNotGivenForASymbolThatNoTextCouldHold() {
        assertAccepted(syntax("Own", "@SuppressWarnings(\"symbols\") " + DECREMENT)
                + syntax(
                        "Safe",
                        "@Infix(symbol = \"++\", precedence = 6) Str cat(Str a, Str b);",
                        "@Infix(symbol = \"-+\", precedence = 6) Str cut(Str a, Str b);")
                + "@Language interface L<R> extends Symantics<R>, Own<R>, Safe<R> {}");
    }

    /** A syntax whose last form is wrong. */
    private static Arguments forms(String message, String... forms) {
        return Arguments.of(syntax("Own", String.join("\n", forms) + HERE), message);
    }

    private static Arguments language(String syntax, String annotations, String message) {
        return Arguments.of(
                syntax + "@Language " + annotations + " interface L<R> extends ExpSym<R>, Own<R> {}" + HERE, message);
    }
}
