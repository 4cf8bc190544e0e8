package course.lesson2;

import static org.assertj.core.api.Assertions.assertThat;

import course.Answers;
import course.lesson2.Lesson.Eval;
import course.lesson3.Lesson.View;
import org.junit.jupiter.api.Test;

class ExerciseTest {
    private final Exercise answer = Answers.pick(new Exercise(), new Solution());

    @Test
    void theSignsAlternate() {
        assertThat(answer.alternating(new Eval(), 1)).isEqualTo(1);
        assertThat(answer.alternating(new Eval(), 100)).isEqualTo(-50);
    }

    @Test
    void anInterpreterThatYouHaveNotSeenGetsTheWholeTerm() {
        assertThat(answer.alternating(new View(), 3)).isEqualTo("((1 + (-2)) + 3)");
    }
}
