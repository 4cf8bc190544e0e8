package dev.symantics.tdpe;

import dev.symantics.Kind;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.boolfix.BoolSym;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets Java code branch on a term of type {@code Bool}, whose value is not known, by running the code once for each
 * answer.
 *
 * <p>Take the Java function {@code b -> b ? x : y}, applied to a variable {@code v}. It asks for the value of {@code
 * v}, is told {@code true}, and gives {@code x}. It is then run again, is told {@code false}, and gives {@code y}. The
 * result is {@code if v then x else y}. With several questions, each later run replays the answers up to one question,
 * and gets {@code false} for that one.
 *
 * <p>Danvy does this with shift and reset. Java cannot resume a continuation twice, hence the replay.
 *
 * @param <R> the witness of an interpreter
 */
final class Branches<R> {
    private record Question<R>(BoolSym<R> booleans, Kind<R, Boolean> test) {}

    /** One run of the code: the answers to replay, and the questions that it asks. Any further answer is true. */
    private record Path<R>(List<Boolean> answers, List<Question<R>> questions) {}

    private @Nullable Path<R> path;

    /** Runs the code for every combination of answers, and joins the results with {@code if}. This is Danvy's reset. */
    <A> Kind<R, A> explore(Supplier<Kind<R, A>> code) {
        return explore(code, List.of());
    }

    /** The answer to a question in the current run. This is Danvy's shift. */
    boolean decide(BoolSym<R> booleans, Kind<R, Boolean> test) {
        if (path == null) {
            String message = "a Bool was reflected outside any reified function: put Tdpe.split where the 'if' belongs";
            throw Problem.of(ProblemKind.UNSUPPORTED, message).exception();
        }
        int index = path.questions.size();
        path.questions.add(new Question<>(booleans, test));
        if (index == path.answers.size()) {
            path.answers.add(true);
        }
        return path.answers.get(index);
    }

    /** The term for all runs that start with some answers. */
    private <A> Kind<R, A> explore(Supplier<Kind<R, A>> code, List<Boolean> given) {
        Path<R> taken = new Path<>(new ArrayList<>(given), new ArrayList<>());
        Kind<R, A> term = follow(code, taken);
        for (int i = taken.questions.size() - 1; i >= given.size(); i--) {
            List<Boolean> other = new ArrayList<>(taken.answers.subList(0, i));
            other.add(false);
            Question<R> question = taken.questions.get(i);
            term = question.booleans.if_(question.test, term, explore(code, other));
        }
        return term;
    }

    private <A> Kind<R, A> follow(Supplier<Kind<R, A>> code, Path<R> taken) {
        Path<R> outer = path;
        path = taken;
        try {
            return code.get();
        } finally {
            path = outer;
        }
    }
}
