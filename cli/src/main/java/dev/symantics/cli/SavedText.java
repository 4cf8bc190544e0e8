package dev.symantics.cli;

import dev.symantics.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Rewrites a text file as its author's editor saved it: in the same encoding, with the same mark and line ends. */
final class SavedText {
    private static final List<String> CHARSETS = List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final Pattern BARE_LF = Pattern.compile("(?<!\r)\n");

    private SavedText() {}

    /**
     * A text with the line ends of a source. If the source has any bare LF the text stays as it is, since that LF may be
     * inside a string.
     */
    static String withLineEndsOf(Source source, String text) {
        String old = source.text();
        return BARE_LF.matcher(old).find() || !old.contains("\r")
                ? text
                : BARE_LF.matcher(text).replaceAll(old.contains("\r\n") ? "\r\n" : "\r");
    }

    /**
     * Replaces the text of a file. Its encoding is the one in which the old text gives the file's very bytes. If there is
     * none, a rewrite would lose something, and the file is left alone.
     */
    static void replace(String name, Source old, String text) {
        byte[] saved = bytesOf(name);
        for (String each : CHARSETS) {
            Charset charset = Charset.forName(each);
            for (String mark : List.of("", BYTE_ORDER_MARK)) {
                if (Arrays.equals((mark + old.text()).getBytes(charset), saved)) {
                    WholeFile.write(name, (mark + text).getBytes(charset));
                    return;
                }
            }
        }
        throw new Refusal(name + ": nothing was saved, as the file has changed or is in a legacy code page");
    }

    private static byte[] bytesOf(String name) {
        Path file = Path.of(name);
        if (!Files.isRegularFile(file) || !Files.isWritable(file)) {
            throw new Refusal(name + ": nothing was saved, as this is not an ordinary file that may be written");
        }
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new Refusal(name + ": nothing was saved: " + e.getMessage());
        }
    }
}
