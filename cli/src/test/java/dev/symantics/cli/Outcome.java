package dev.symantics.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** What a command did. */
record Outcome(int status, String out, String err) {
    static Outcome of(String... arguments) {
        return withInput("", arguments);
    }

    static Outcome withInput(String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false), arguments);
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    static Outcome prints(String... lines) {
        return new Outcome(0, String.join("\n", lines) + "\n", "");
    }

    static Outcome refuses(String... lines) {
        return new Outcome(1, "", String.join("\n", lines) + "\n");
    }
}
