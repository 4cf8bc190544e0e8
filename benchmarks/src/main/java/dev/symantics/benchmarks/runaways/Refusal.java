package dev.symantics.benchmarks.runaways;

import static dev.symantics.benchmarks.runaways.HostedLang.HOSTED;

import dev.symantics.Limits;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.serialize.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Has runaways refused, in a JVM of their own. With a runaway and a runner as its arguments, it prints the seconds and
 * the peak resident megabytes under the default limits. With none, it prints a line for each runaway: the seconds of each
 * runner under the preset, once the JVM is warm.
 */
final class Refusal {
    /** Past this the goal is missed by far, and the machine is not to be taken. */
    private static final long MAX_MEGABYTES = 3_000;

    private static final int WARM_UPS = 2;
    private static final int ROUNDS = 3;

    private Refusal() {}

    public static void main(String[] arguments) {
        watchMemory();
        if (arguments.length == 2) {
            double seconds = seconds(Runaway.valueOf(arguments[0]), Runner.valueOf(arguments[1]), Limits.DEFAULT);
            System.out.println(seconds + " " + peakMegabytes());
            return;
        }
        for (Runaway runaway : Runaway.values()) {
            for (Runner runner : Runner.values()) {
                double[] times = new double[WARM_UPS + ROUNDS];
                Arrays.setAll(times, round -> seconds(runaway, runner, Limits.UNTRUSTED));
                Arrays.sort(times, WARM_UPS, times.length);
                System.out.print(times[WARM_UPS + ROUNDS / 2] + " ");
            }
            System.out.println();
        }
    }

    /** From the checked term to the refusal, so compiling counts. */
    private static double seconds(Runaway runaway, Runner runner, Limits limits) {
        Term<?, ?> term = Text.read(runaway.text, HOSTED).getOrElseThrow(problem -> problem.exception());
        long start = System.nanoTime();
        try {
            throw new IllegalStateException(runaway + " gave " + runner.run(term, limits));
        } catch (SymanticsException e) {
            if (e.kind() != ProblemKind.LIMIT) {
                throw e;
            }
            return (System.nanoTime() - start) / 1e9;
        }
    }

    private static void watchMemory() {
        TimerTask watch = new TimerTask() {
            @Override
            public void run() {
                if (peakMegabytes() > MAX_MEGABYTES) {
                    Runtime.getRuntime().halt(1);
                }
            }
        };
        new Timer(true).schedule(watch, 0, 200);
    }

    private static long peakMegabytes() {
        try {
            return Files.readAllLines(Path.of("/proc/self/status")).stream()
                            .filter(line -> line.startsWith("VmHWM:"))
                            .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                            .sum()
                    / 1024;
        } catch (IOException e) {
            throw new UncheckedIOException("resident memory can be measured only on Linux", e);
        }
    }
}
