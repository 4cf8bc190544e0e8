package dev.symantics.pcf.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.transforms.PartialEval;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PassLimitsTest {
    /** Terms that go on for long in one direction. In each, {@code x} is 1, though no pass can know that. */
    enum Chain {
        LEFT_SUM("x{ + x}"),
        RIGHT_SUM("{x + (}x{)}"),
        NEGATION("{-}x"),
        PRODUCT("(x + x){ * ask(x)}"),
        ELSE("{if x < 0 then 0 else }x"),
        CONNECTIVE("if true{ && x > 0} then 1 else 0"),
        CALL("{f (}x{)}"),
        LET("{let x = x + 1 in }x"),
        FUNCTION("{let f = \\y -> f y in }f x"),
        CURRIED("({\\y -> }x){ x}"),
        FIX("{fix self. }x"),
        OWN_FORM("{ask(}x{)}"),
        LIST("total(listOf([x{, f x}]))");

        private static final Pattern LINK = Pattern.compile("\\{(.*?)}");

        private final String pattern;

        Chain(String pattern) {
            this.pattern = pattern;
        }

        /** The term in which each part in braces stands so many times. */
        Term<Own<?>, ?> term(int length) {
            String chain = LINK.matcher(pattern)
                    .replaceAll(link -> Matcher.quoteReplacement(link.group(1).repeat(length)));
            return Pass.read("let x = ask(1) in let f = \\y -> y + x in " + chain);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyPassKeepsTheValueOfEveryChainAndGrowsInStep(Chain chain) {
        Term<Own<?>, ?> term = chain.term(500);

        for (Pass pass : Pass.values()) {
            assertKeptAndInStep(pass, term);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "PUSH_NEG, NEGATION",
        "FLATTEN, LEFT_SUM",
        "MULTIPLY_OUT, RIGHT_SUM",
        "PARTIAL_EVAL, LET",
        "CPS, FIX",
        "CPS_ONE_PASS, CALL"
    })
    void aChainOfAHundredThousandWorks(Pass pass, Chain chain) {
        assertKeptAndInStep(pass, chain.term(100_000));
    }

    private static void assertKeptAndInStep(Pass pass, Term<Own<?>, ?> term) {
        Term<Own<?>, ?> result = pass.apply(term, Limits.DEFAULT);

        assertThat(pass.valueOf(result)).as("%s", pass).isEqualTo(Eval.run(term));
        assertThat(result.size()).as("%s", pass).isLessThan(10 * term.size());
    }

    @ParameterizedTest
    @EnumSource
    void aPassIsRefusedPastTheSizeLimit(Pass pass) {
        Limits limits = Limits.DEFAULT.withMaxForms(1_000);

        assertThat(problemOf(pass, Chain.LEFT_SUM.term(600), limits)).isEqualTo(limits.tooManyForms());
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptedThreadGetsAProblem(Pass pass) {
        Term<Own<?>, ?> term = Chain.LET.term(1_000);

        Thread.currentThread().interrupt();
        try {
            assertThat(problemOf(pass, term, Limits.DEFAULT).kind()).isEqualTo(ProblemKind.INTERRUPTED);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void aLongUnfoldingCanBeInterrupted() throws InterruptedException {
        Term<Own<?>, ?> term = Pass.read("(fix f. \\n -> if n < 2 then n else f (n - 1) + f (n - 2)) 90");
        CompletableFuture<Problem> problem = new CompletableFuture<>();
        Thread thread = Thread.ofPlatform()
                .daemon()
                .start(() -> problem.complete(
                        SymanticsException.catching(() -> PartialEval.apply(term, Limits.DEFAULT, Long.MAX_VALUE))
                                .getLeft()));

        thread.join(50);
        thread.interrupt();

        assertThat(problem.join().kind()).isEqualTo(ProblemKind.INTERRUPTED);
    }

    private static Problem problemOf(Pass pass, Term<Own<?>, ?> term, Limits limits) {
        return SymanticsException.catching(() -> pass.apply(term, limits)).getLeft();
    }
}
