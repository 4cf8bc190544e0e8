package dev.symantics.cli;

import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.notation.Dialect;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One line of an input, which holds a program of its own. */
record Line(int number, Source source) {
    private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(?:\r\n|\r|\n|\\z)");

    /** The lines that have more than space and comments. Each is made when it is needed, so iterate only once. */
    static Iterable<Line> programsOf(Source input, Dialect dialect) {
        int[] number = {0};
        Stream<Line> lines = LINE.matcher(input.text())
                .results()
                .map(line -> new Line(++number[0], input.slice(line.start(1), line.end(1))));
        var programs = lines.filter(line -> !isBlankOrComment(line.source.text(), dialect))
                .iterator();
        return () -> programs;
    }

    static boolean isBlankOrComment(String line, Dialect dialect) {
        int at = 0;
        while (at < line.length()) {
            int next = Source.isSpace(line.charAt(at)) ? at + 1 : endOfComment(line, at, dialect);
            if (next == at) {
                return false;
            }
            at = next;
        }
        return true;
    }

    /** Where a comment that starts at an offset ends; the same offset, if none starts there or it is not closed. */
    private static int endOfComment(String line, int start, Dialect dialect) {
        return dialect.comments().stream()
                .map(kind -> kind.strip().split("\\s+", 2))
                .filter(marks -> line.startsWith(marks[0], start))
                .max(Comparator.comparingInt(marks -> marks[0].length()))
                .map(marks -> {
                    if (marks.length == 1) {
                        return line.length();
                    }
                    int closer = line.indexOf(marks[1], start + marks[0].length());
                    return closer < 0 ? start : closer + marks[1].length();
                })
                .orElse(start);
    }

    /** A problem of this line, at its place in the whole input. One that is in a library stays there. */
    Problem place(Problem problem) {
        return problem.source().isPresent()
                ? problem
                : problem.at(number, problem.column().orElse(1));
    }
}
