package dev.symantics.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.SymanticsException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class RegexesTest {

    @Test
    void aPatternIsKeptButNotForEver() {
        Regexes regexes = new Regexes();
        regexes.find("a+", "a");
        regexes.find("a+", "b");
        assertThat(regexes.keptCount()).isEqualTo(1);

        for (int i = 0; i < 2_000; i++) {
            assertThat(regexes.find("x{1000}|^" + i + "$", "" + i)).isTrue();
        }
        assertThat(regexes.keptCount()).isBetween(1, 500);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theCostBoundsTheProgramOfAnyPattern() {
        List<String> pieces = List.of(
                ("a a{999} (a{99}) ( ( ) ) (?: (?i) (?P<n> | * + ? {9} {30} {999} {01} {0} {2,} {0,20} { } [ ] [^ - ^ $ . "
                                + "\\ \\Q \\E \\pL \\p{Greek} \\x{41} \\x{1c80} \\d [:alpha:] [: :] \\( \\]")
                        .split(" ", -1));
        Random random = new Random(1);
        int compiled = 0;
        for (int i = 0; i < 20_000; i++) {
            String pattern = String.join(
                    "",
                    random.ints(1 + i % 9, 0, pieces.size())
                            .mapToObj(pieces::get)
                            .toList());
            long cost;
            int size;
            try {
                cost = RegexCost.of(pattern);
                size = com.google.re2j.Pattern.compile(pattern).programSize();
            } catch (SymanticsException | com.google.re2j.PatternSyntaxException refused) {
                continue;
            }
            assertThat(cost + 3).as(pattern).isGreaterThanOrEqualTo(size);
            compiled++;
        }
        assertThat(compiled).isGreaterThan(2_000);
    }

    @Test
    void theDeepestPatternsFitAnOrdinaryStack() throws InterruptedException {
        List<String> patterns = List.of(
                "a?".repeat(1_880),
                "^".repeat(2_000),
                "()".repeat(660),
                "(a|".repeat(100) + "b{0,1000}" + ")*".repeat(100),
                "(a?){0,390}");
        List<Boolean> found = new ArrayList<>();
        Thread thread = new Thread(
                null, () -> patterns.forEach(p -> found.add(new Regexes().find(p, "aa"))), "matching", 1 << 20);
        thread.start();
        thread.join();
        assertThat(found).hasSize(patterns.size()).containsOnly(true);
    }
}
