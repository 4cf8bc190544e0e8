package course.lesson4;

import course.lesson4.Lesson.MulEval;
import course.lesson4.Lesson.MulView;

final class Solution extends Exercise {
    private static final class MaxEval extends MulEval implements All<Long> {
        @Override
        public Long max(Long a, Long b) {
            return Math.max(a, b);
        }
    }

    private static final class MaxView extends MulView implements All<String> {
        @Override
        public String max(String a, String b) {
            return "max(" + a + ", " + b + ")";
        }
    }

    @Override
    All<Long> eval() {
        return new MaxEval();
    }

    @Override
    All<String> view() {
        return new MaxView();
    }
}
