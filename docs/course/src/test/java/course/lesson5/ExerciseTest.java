package course.lesson5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import course.Answers;
import course.lesson4.Lesson.MulView;
import course.lesson5.Lesson.Tree;
import org.junit.jupiter.api.Test;

class ExerciseTest {
    private static final Tree TWO = Tree.of("Lit", Tree.of("2"));

    private final Exercise answer = Answers.pick(new Exercise(), new Solution());

    @Test
    void theNewFormIsReadAboveAndBelowAnOldOne() {
        String view = answer.read(Tree.of("Mul", TWO, Tree.of("Neg", Tree.of("Mul", TWO, TWO))), new MulView());
        assertThat(view).isEqualTo("(2 * (-(2 * 2)))");
    }

    @Test
    void aProductOfOneFactorIsRefused() {
        assertThatThrownBy(() -> answer.read(Tree.of("Mul", TWO), new MulView()))
                .hasMessage("not a term: Mul");
    }
}
