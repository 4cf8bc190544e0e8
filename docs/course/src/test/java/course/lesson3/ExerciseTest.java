package course.lesson3;

import static course.lesson2.Lesson.term;
import static org.assertj.core.api.Assertions.assertThat;

import course.Answers;
import org.junit.jupiter.api.Test;

class ExerciseTest {
    private final Exercise answer = Answers.pick(new Exercise(), new Solution());

    @Test
    void operatorsComeAfterTheirOperands() {
        assertThat(term(answer.postfix())).isEqualTo("8 1 2 + neg +");
    }
}
