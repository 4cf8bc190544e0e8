package dev.symantics.cat;

import dev.symantics.Problem;

/** Gives a problem the place in an input that a number stands for. */
interface Places {
    /** The places of a term that was written in Java. */
    Places NONE = (problem, number) -> problem;

    Problem place(Problem problem, int number);
}
