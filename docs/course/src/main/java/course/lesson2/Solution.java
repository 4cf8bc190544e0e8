package course.lesson2;

import course.lesson2.Lesson.Exp;

final class Solution extends Exercise {
    @Override
    <R> R alternating(Exp<R> s, int n) {
        R sum = s.lit(1);
        for (int i = 2; i <= n; i++) {
            sum = s.add(sum, i % 2 == 0 ? s.neg(s.lit(i)) : s.lit(i));
        }
        return sum;
    }
}
