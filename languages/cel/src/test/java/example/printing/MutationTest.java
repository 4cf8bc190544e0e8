package example.printing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Source;
import dev.symantics.cel.CelLang;
import dev.symantics.dyn.DynInputs;
import dev.symantics.serialize.TermReader;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Sound texts are damaged at random, and held to what must hold of {@link AnyInput}. */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 600);

    private static final List<String> RULES = List.of(
            "user.age >= 18 && user.country in ['DE', \"FR\"] // adults\n || !has(user.nick)",
            "items.filter(i, i.n > 0x1F).map(i, {'k': i.?a, ?'b': i.?b})[0].size() - -1",
            "cel.bind(x, dyn(1.5e3), x < 2.0 ? [1u, ?h.?`a-b`] : [b'\\x00', r'''a\n'''])");

    private static final List<String> LIBRARIES = List.of(
            "// shared\nadult(p) = p.age >= least // years\n\nleast =\n  17 + 1\n",
            "within(n, top: Int) = 0 <= n\n  // and\n  && n <= top\nall(xs) = xs.all(x, within(x, 9)\n)\n");

    private static final List<String> PIECES = List.of(
            "(", ")", "[", "]", "{", "}", ",", ".", "?", ":", "-", "=", "'", "`", " ", "\n", "\r", "// c\n", "1", "x",
            "in", "size", "\u00e9");

    @Test
    void aDamagedRuleGivesProblemsOrATermThatPrints() {
        var reader = TermReader.of(CelLang.CEL).withInputs(DynInputs.class).withLimits(Limits.UNTRUSTED);

        assertThat(accepted(RULES, source -> AnyInput.rule(source, reader, reader::read)))
                .isBetween(ROUNDS / 20, ROUNDS / 2);
    }

    @Test
    void aDamagedLibraryGivesProblemsOrDefinitions() {
        assertThat(accepted(LIBRARIES, AnyInput::library)).isBetween(ROUNDS / 20, ROUNDS * 3 / 4);
    }

    private static int accepted(List<String> sound, Predicate<Source> check) {
        SplittableRandom random = new SplittableRandom(Long.getLong("seed", 1));
        int accepted = 0;
        for (int round = 0; round < ROUNDS; round++) {
            StringBuilder text = new StringBuilder(sound.get(round % sound.size()));
            for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(3),
                        random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
            }
            try {
                accepted += check.test(Source.of(text.toString())) ? 1 : 0;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("with the input\n" + text, e);
            }
        }
        return accepted;
    }
}
