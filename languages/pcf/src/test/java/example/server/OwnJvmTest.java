package example.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What could take the machine if it went wrong, and so has a JVM of its own. The benchmarks have the figures. */
@EnabledOnOs(OS.LINUX)
class OwnJvmTest {
    @TempDir
    private Path folder;

    @Test
    void runawaysAreRefusedAndTheirStacksGivenBack() throws Exception {
        assertThat(trial("runaways", "", "-Xmx160m")).containsExactly("LIMIT", "LIMIT", "LIMIT", "LIMIT", "given back");
    }

    @Test
    void aLoopThatMakesClosuresDoesNotKeepThem() throws Exception {
        assertThat(trial("closures", "", "-Xmx24m -XX:TieredStopAtLevel=1")).containsExactly("1", "1", "1", "1", "1");
    }

    @Test
    void deepWorkFitsALimitedAddressSpace() throws Exception {
        String limit = "ulimit -v 4000000; MALLOC_ARENA_MAX=2";

        assertThat(trial("small", limit, "-XX:CompressedClassSpaceSize=128m -XX:TieredStopAtLevel=1"))
                .containsExactly("2", "300000", "300000", "300000", "300000", "50000");
    }

    @Test
    void virtualThreadsThatWaitInMeaningsTakeNoPlatformThreads() throws Exception {
        assertThat(trial("virtual", "", "-Xmx500m -XX:TieredStopAtLevel=1"))
                .singleElement()
                .satisfies(threads -> assertThat(Integer.parseInt(threads)).isLessThan(20));
    }

    private List<String> trial(String name, String before, String options) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(
                        "bash",
                        "-c",
                        before + " exec \"$0\" -XX:+UseSerialGC " + options + " \"$@\"",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Trials.class.getName(),
                        name)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("ended").isTrue();
            return Files.readAllLines(output, UTF_8);
        } finally {
            process.destroyForcibly();
        }
    }
}
