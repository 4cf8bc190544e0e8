package course.lesson9;

import dev.symantics.staging.Code;

final class Solution extends Exercise {
    @Override
    Code<Long> times(int n, Code<Long> x) {
        if (n == 1) {
            return x;
        }
        Code<Long> even = Code.let(Code.add(x, x), twice -> times(n / 2, twice));
        return n % 2 == 0 ? even : Code.add(x, even);
    }
}
