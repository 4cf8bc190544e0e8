package course.lesson9;

import dev.symantics.staging.Code;

/** {@code n} times {@code x}, for a positive {@code n}, with at most two additions for each bit of {@code n}. */
class Exercise {
    Code<Long> times(int n, Code<Long> x) {
        throw new UnsupportedOperationException("your turn: double x, and name the result with Code.let");
    }
}
