package example.server;

import static example.server.Engine.read;
import static example.server.HostSym.RATE;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.Term;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;

/** What {@link OwnJvmTest} runs in a JVM of its own. Each prints its outcomes, and the JVM ends if it grows too large. */
final class Trials {
    private static final List<Engine> KINDS = List.of(Engine.VALUE, Engine.JVM, Engine.STACK, Engine.MACHINE);
    private static final long MAX_MEGABYTES = 1_500;
    private static final String SUM = "(fix f. \\n -> if n <= 0 then 0 else 1 + f (n - 1)) ";

    private Trials() {}

    public static void main(String[] arguments) throws InterruptedException {
        Thread.ofPlatform().daemon().start(Trials::watchMemory);
        switch (arguments[0]) {
            case "runaways" -> runaways();
            case "closures" -> closures();
            case "small" -> smallMachine();
            case "virtual" -> virtualThreads();
            default -> throw new IllegalArgumentException(arguments[0]);
        }
    }

    private static void runaways() throws InterruptedException {
        Limits few = Limits.DEFAULT.withMaxInput(10_000).withMaxForms(1_000).withMaxSteps(100_000);
        for (Engine engine : List.of(Engine.JVM, Engine.VALUE)) {
            System.out.println(engine.problem("(fix f. \\n -> f n" + " * 1".repeat(30) + ") 0", Limits.DEFAULT)
                    .kind());
            System.out.println(engine.problem("(fix f. \\n -> f n" + " * 1".repeat(480) + ") 0", few)
                    .kind());
        }
        Depth.run(() -> descend(4_000_000));
        // Small deep calls go on, and must not keep the large stacks alive.
        for (int i = 0; i < 100 && megabytes() > 300; i++) {
            Engine.VALUE.run(SUM + 5_000);
            Depth.run(() -> descend(1_000));
            Thread.sleep(100);
        }
        System.out.println(megabytes() <= 300 ? "given back" : megabytes() + " MB are kept");
    }

    private static long descend(int levels) {
        return levels == 0 ? 0 : Math.abs(descend(levels - 1)) + 1;
    }

    private static void closures() {
        String loop = "(fix loop. \\n -> \\f -> if n <= 0 then f 0 else loop (n - 1) (\\x -> x + n)) 500000 (\\x -> x)";
        KINDS.forEach(engine -> System.out.println(engine.run(loop)));
        System.out.println(Engine.NEED.run(loop));
    }

    private static void smallMachine() {
        System.out.println(Engine.VALUE.run("1 + 1"));
        KINDS.forEach(engine -> System.out.println(engine.run(SUM + 300_000)));
        System.out.println(Engine.VALUE.run("0" + " + 1".repeat(50_000)));
    }

    /** Each thread waits in a meaning at the bottom of a term of 300 forms, until all do. */
    private static void virtualThreads() throws InterruptedException {
        Term<?, ?> term = read("rate()" + " + 1".repeat(150));
        CountDownLatch waiting = new CountDownLatch(2_000);
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < 2_000; i++) {
            Engine engine = i % 20 == 0 ? Engine.JVM : i % 2 == 0 ? Engine.VALUE : Engine.STACK;
            threads.add(Thread.startVirtualThread(() -> {
                RATE.set(() -> {
                    waiting.countDown();
                    try {
                        waiting.await();
                    } catch (InterruptedException e) {
                        throw new IllegalStateException(e);
                    }
                    return 1;
                });
                engine.run(term, Limits.DEFAULT);
            }));
        }
        for (Thread thread : threads) {
            thread.join();
        }
        System.out.println(ManagementFactory.getThreadMXBean().getPeakThreadCount()
                - Runtime.getRuntime().availableProcessors());
    }

    private static void watchMemory() {
        while (megabytes() < MAX_MEGABYTES) {
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        System.out.println("more than " + MAX_MEGABYTES + " MB");
        Runtime.getRuntime().halt(1);
    }

    private static long megabytes() {
        try {
            String resident = Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .findFirst()
                    .orElseThrow();
            return Long.parseLong(resident.replaceAll("\\D", "")) / 1024;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
