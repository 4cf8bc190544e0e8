package dev.symantics.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.URI;
import java.util.stream.Stream;

/** {@code symantics playground}, running on a thread of its own. */
record RunningPlayground(Thread thread, URI address) implements AutoCloseable {
    static RunningPlayground start(String... options) throws IOException {
        PipedInputStream printed = new PipedInputStream();
        PipedOutputStream out = new PipedOutputStream(printed);
        String[] arguments =
                Stream.concat(Stream.of("playground"), Stream.of(options)).toArray(String[]::new);
        Thread thread = Thread.ofPlatform()
                .daemon()
                .start(() -> Main.run(new Streams(InputStream.nullInputStream(), out, out, false), arguments));
        String line = new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine();
        return new RunningPlayground(thread, URI.create(line.replaceFirst("The playground is at (\\S+) .*", "$1")));
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
