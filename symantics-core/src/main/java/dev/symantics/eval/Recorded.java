package dev.symantics.eval;

import dev.symantics.Kind;
import dev.symantics.SymanticsException;
import java.util.Map;

/**
 * Code that tells a {@link Recorder} when it starts, and what it gives.
 *
 * <p>To learn a value it must wait for it, which would make a loop of tail calls take stack for each round. So once the
 * recorder is as deep as it goes, this code steps aside, and the rest of the loop runs as it would in a plain run.
 *
 * @param variables those of a loop, if this is its body
 */
record Recorded<A>(Delayed<A> code, Visit.Role role, Map<Part.Name, Piece<?>> variables, Recorder recorder)
        implements Delayed<A> {
    /** The frames that wait while a part is recorded. */
    private static final int FRAME_BYTES = 256;

    static <A> Piece<A> of(Kind<Eval, A> term, Visit.Role role, Map<Part.Name, Piece<?>> variables, Recorder recorder) {
        Piece<A> plain = Piece.of(term);
        if (plain.code() instanceof Lambda<?, ?>) {
            // Making a closure decides nothing, and the evaluator saves steps where it sees one.
            return plain;
        }
        Piece.Parts parts = new Piece.Parts().waitingFor(plain);
        variables.values().forEach(variable -> parts.keeping(variable.uses()));
        Piece<A> made = parts.make(new Recorded<>(plain.code(), role, variables, recorder));
        // Recording is no form, so it adds nothing to the steps of an untrusted rule.
        return new Piece<>(made.code(), made.uses(), plain.forms(), made.height(), made.held());
    }

    @Override
    public A in(Env env) {
        return recorder.accepts(env.run) ? record(code, env) : code.in(env);
    }

    /** What a run goes on as, if it meets this code in tail position. */
    Delayed<A> inTailPosition(Evaluation run) {
        return recorder.accepts(run) ? env -> record(inner -> run.finishCall(code, inner), env) : code;
    }

    private A record(Delayed<A> work, Env env) {
        Visit visit = recorder.enter(role);
        try {
            variables.forEach((name, variable) -> visit.bind(name, variable.in(env)));
            A value = new Checkpoint<>(work, FRAME_BYTES).in(env);
            visit.gave(value);
            return value;
        } catch (SymanticsException e) {
            visit.failed(e);
            throw e;
        } finally {
            recorder.leave(visit);
        }
    }
}
