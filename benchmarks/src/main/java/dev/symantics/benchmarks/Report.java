package dev.symantics.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the benchmarks and prints their tables in Markdown. The first argument is a regular expression that picks rows;
 * any others go to JMH.
 */
public final class Report {
    private static final int ITERATIONS = 5;

    private static final List<Row> SPEED = Stream.of(Rules.rows(), Recursions.rows(), Variants.rows(), Loading.rows())
            .flatMap(List::stream)
            .toList();

    private static final List<Row> GROWTH = Growth.rows();

    private static final List<Subject> EDITING = Editing.subjects();

    /** The median time of one operation, and the bytes that it allocates. */
    private record Cost(double nanos, double bytes) {}

    private final CommandLineOptions options;
    private final Map<Subject, Cost> costs = new HashMap<>();

    private Report(CommandLineOptions options) {
        this.options = options;
    }

    public static void main(String[] args) throws CommandLineOptionException, RunnerException {
        Predicate<String> filter = Pattern.compile(args.length == 0 ? "" : args[0], Pattern.CASE_INSENSITIVE)
                .asPredicate();
        Report report =
                new Report(new CommandLineOptions(Stream.of(args).skip(1).toArray(String[]::new)));
        List<Row> speed = SPEED.stream().filter(row -> filter.test(row.text())).toList();
        List<Row> growth = GROWTH.stream()
                .filter(row -> filter.test("growth of " + row.text()))
                .toList();
        List<Subject> editing =
                EDITING.stream().filter(each -> filter.test(each.name())).toList();
        if (speed.isEmpty() && growth.isEmpty() && editing.isEmpty()) {
            System.err.println("No row matches. The rows are:");
            SPEED.forEach(row -> System.err.println(row.text()));
            GROWTH.forEach(row -> System.err.println("growth of " + row.text()));
            EDITING.forEach(each -> System.err.println(each.name()));
            System.exit(2);
        }
        System.out.printf(
                Locale.ROOT,
                "%s %s, %s, %d processors%n",
                System.getProperty("java.vm.name"),
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        report.printSpeed(speed);
        report.printGrowth(growth);
        report.printEditing(editing);
    }

    static List<Subject> subjects() {
        Stream<Subject> compared =
                Stream.concat(SPEED.stream(), GROWTH.stream()).flatMap(row -> Stream.of(row.subject(), row.against()));
        return Stream.concat(compared, EDITING.stream()).distinct().toList();
    }

    private void printSpeed(List<Row> rows) throws RunnerException {
        header(rows, "Work", "Subject", "Time", "Against", "Time", "Ratio", "Goal");
        for (Row row : rows) {
            double against = cost(row.against()).nanos;
            double own = cost(row.subject()).nanos;
            line(
                    row.work(),
                    row.subject().name(),
                    time(own),
                    row.against().name(),
                    time(against),
                    digits(own / against),
                    verdict(row, own / against));
        }
    }

    private void printGrowth(List<Row> rows) throws RunnerException {
        header(
                rows,
                "Work",
                "10,000 forms",
                "100,000 forms",
                "Time ratio",
                "Memory at 100,000",
                "Memory ratio",
                "Goal");
        for (Row row : rows) {
            Cost small = cost(row.against());
            Cost large = cost(row.subject());
            double time = large.nanos / small.nanos;
            double memory = large.bytes / small.bytes;
            line(
                    row.work(),
                    time(small.nanos),
                    time(large.nanos),
                    digits(time),
                    digits(large.bytes / 1e6) + " MB",
                    digits(memory),
                    verdict(row, Math.max(time, memory)));
        }
    }

    private void printEditing(List<Subject> subjects) throws RunnerException {
        header(subjects, "Work", "Until the problems are back", "Goal");
        for (Subject subject : subjects) {
            double nanos = cost(subject).nanos;
            line(
                    subject.name(),
                    time(nanos),
                    time(Editing.GOAL_NANOS) + (nanos <= Editing.GOAL_NANOS ? ": met" : ": **missed**"));
        }
    }

    private Cost cost(Subject subject) throws RunnerException {
        Cost cost = costs.get(subject);
        if (cost == null) {
            cost = measure(subject);
            costs.put(subject, cost);
        }
        return cost;
    }

    private Cost measure(Subject subject) throws RunnerException {
        Subject.Effort effort = subject.effort();
        RunResult result = new Runner(new OptionsBuilder()
                        .parent(options)
                        .include(Timed.class.getName())
                        .param("subject", String.valueOf(subjects().indexOf(subject)))
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .operationsPerInvocation(subject.operations())
                        .forks(options.getForkCount().orElse(effort.forks))
                        .warmupIterations(options.getWarmupIterations().orElse(2))
                        .warmupTime(TimeValue.milliseconds(effort.warmUp / 2))
                        .measurementIterations(
                                options.getMeasurementIterations().orElse(ITERATIONS))
                        .measurementTime(TimeValue.milliseconds(effort.timed / ITERATIONS))
                        .jvmArgs(
                                "-Xms2g",
                                "-Xmx2g",
                                "-XX:+UseParallelGC",
                                "-XX:+AlwaysPreTouch",
                                "-XX:+UseTransparentHugePages",
                                "-XX:+IgnoreUnrecognizedVMOptions",
                                "--sun-misc-unsafe-memory-access=allow")
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(options.verbosity().orElse(VerboseMode.SILENT))
                        .build())
                .runSingle();
        return new Cost(
                result.getPrimaryResult().getStatistics().getPercentile(50),
                Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
    }

    private static void header(List<?> rows, String... titles) {
        if (!rows.isEmpty()) {
            System.out.println();
            line(titles);
            System.out.println("| --- ".repeat(titles.length) + "|");
        }
    }

    private static void line(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    private static String verdict(Row row, double ratio) {
        return row.goal().stream()
                .mapToObj(goal -> digits(goal) + (ratio <= goal ? ": met" : ": **missed**"))
                .findFirst()
                .orElse("");
    }

    private static String time(double nanos) {
        return nanos < 1e3
                ? digits(nanos) + " ns"
                : nanos < 1e6 ? digits(nanos / 1e3) + " µs" : digits(nanos / 1e6) + " ms";
    }

    private static String digits(double number) {
        return String.format(Locale.ROOT, number < 10 ? "%.2f" : number < 100 ? "%.1f" : "%.0f", number);
    }
}
