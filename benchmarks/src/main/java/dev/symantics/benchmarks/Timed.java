package dev.symantics.benchmarks;

import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark. Each fork runs one subject, so no call site in it sees another. */
@State(Scope.Thread)
public class Timed {
    /** The index of the subject in {@link Report#subjects}. */
    @Param("0")
    public int subject;

    private Callable<?> work = () -> 0;

    @Setup
    public void setUp() throws Exception {
        work = Report.subjects().get(subject).setUp().call();
    }

    @Benchmark
    public Object run() throws Exception {
        return work.call();
    }
}
