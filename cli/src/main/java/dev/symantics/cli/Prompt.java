package dev.symantics.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The REPL at a terminal: line editing, history, completion and Ctrl-C. */
final class Prompt {
    private Prompt() {}

    /** Runs the loop to its end, and says so; or finds that this is no real terminal, and does nothing. */
    static boolean run(Repl repl) throws IOException {
        try (Terminal terminal =
                TerminalBuilder.builder().system(true).dumb(true).build()) {
            if (terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
                return false;
            }
            Thread loop = Thread.currentThread();
            terminal.handle(Terminal.Signal.INT, signal -> loop.interrupt());
            LineReader reader = reader(terminal, repl);
            reader.printAbove("Type a term, or name = term, or :help. Ctrl-C stops a run, and Ctrl-D leaves.");
            while (!repl.hasQuit()) {
                try {
                    answerEach(reader.readLine("> "), repl);
                } catch (UserInterruptException e) {
                    // Ctrl-C at the prompt drops the line.
                } catch (EndOfFileException e) {
                    break;
                } finally {
                    Thread.interrupted();
                }
            }
            return true;
        }
    }

    /** A terminal hands over pasted lines all at once. Each is an input, until one quits or Ctrl-C stops one. */
    static void answerEach(String entered, Repl repl) {
        for (String line : entered.lines().toList()) {
            repl.answer(line);
            if (repl.hasQuit() || Thread.currentThread().isInterrupted()) {
                return;
            }
        }
    }

    private static LineReader reader(Terminal terminal, Repl repl) {
        return LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new Words())
                .completer((reader, line, candidates) -> candidates.addAll(complete(repl, line)))
                .variable(LineReader.HISTORY_FILE, Path.of(System.getProperty("user.home"), ".symantics_history"))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
    }

    private static List<Candidate> complete(Repl repl, ParsedLine line) {
        String before = line.line().substring(0, Math.max(0, line.cursor() - line.wordCursor()));
        return repl.completions(before, line.word()).stream()
                .map(word -> new Candidate(word, word, null, null, null, null, !word.endsWith("/")))
                .toList();
    }

    /** Splits a line for completion. A backslash starts a function here, and escapes nothing. */
    private static final class Words extends DefaultParser {
        Words() {
            setEscapeChars(null);
            setQuoteChars(new char[0]);
        }

        @Override
        public boolean isDelimiterChar(CharSequence line, int position) {
            return super.isDelimiterChar(line, position) || "()[],+*<>=!&|".indexOf(line.charAt(position)) >= 0;
        }
    }
}
