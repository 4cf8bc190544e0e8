package course.lesson8;

import static course.lesson8.CalcLang.CALC;
import static org.assertj.core.api.Assertions.assertThat;

import course.Answers;
import dev.symantics.serialize.Text;
import org.junit.jupiter.api.Test;

class ExerciseTest {
    private final Exercise answer = Answers.pick(new Exercise(), new Solution());

    @Test
    void formsAreFoundUnderBinders() {
        assertThat(answer.formsOf(
                        Text.read("\\n -> if n == 0 then 0 else 84 / n", CALC).get()))
                .containsExactlyInAnyOrder("lam", "if", "eq", "lit", "div");
    }
}
