package dev.symantics.cat;

import dev.symantics.Problem;

/** Where the forms of a term stand in its input. They are numbered from 0, each after the forms inside it. */
interface Places {
    /** The places of a term that was written in Java. */
    Places NONE = (problem, form) -> problem;

    Problem place(Problem problem, int form);
}
