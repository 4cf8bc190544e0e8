package dev.symantics.cli;

import dev.symantics.Problem;
import dev.symantics.Source;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One line of an input, which holds a program of its own. */
record Line(int number, Source source) {
    private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(?:\r\n|\r|\n|\\z)");

    /** The lines that are neither blank nor a comment, made as they are needed. It can be iterated once. */
    static Iterable<Line> programsOf(Source input) {
        int[] number = {0};
        Stream<Line> lines = LINE.matcher(input.text())
                .results()
                .map(line -> new Line(++number[0], input.slice(line.start(1), line.end(1))));
        var programs =
                lines.filter(line -> !isBlankOrComment(line.source.text())).iterator();
        return () -> programs;
    }

    static boolean isBlankOrComment(String text) {
        return text.chars().filter(c -> !Source.isSpace(c)).findFirst().orElse('#') == '#';
    }

    /** A problem of this line, at its place in the whole input. */
    Problem place(Problem problem) {
        return problem.at(number, problem.column().orElse(1));
    }
}
