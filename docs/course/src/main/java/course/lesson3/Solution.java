package course.lesson3;

import course.lesson2.Lesson.Exp;

final class Solution extends Exercise {
    @Override
    Exp<String> postfix() {
        return new Exp<>() {
            @Override
            public String lit(long n) {
                return Long.toString(n);
            }

            @Override
            public String neg(String a) {
                return a + " neg";
            }

            @Override
            public String add(String a, String b) {
                return a + " " + b + " +";
            }
        };
    }
}
