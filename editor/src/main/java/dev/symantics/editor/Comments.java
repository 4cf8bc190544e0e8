package dev.symantics.editor;

import dev.symantics.Lang;
import dev.symantics.serialize.internal.surface.Definition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the comment that documents a definition. */
final class Comments {
    private Comments() {}

    /** The comments that stand directly above a definition, from the left margin and with no blank line, less their signs. */
    static String above(Definition definition, Lang<?> language) {
        String text = definition.source().text();
        Deque<String> found = new ArrayDeque<>();
        int end = definition.name().start();
        for (String comment = endingAbove(text, end, language);
                comment != null;
                comment = endingAbove(text, end, language)) {
            found.addFirst(withoutSigns(comment, language));
            end = text.lastIndexOf(comment, end - comment.length());
        }
        return String.join("\n", found).strip();
    }

    /** The comment that starts at the margin, and ends the line above the one that starts at an offset. */
    private static @Nullable String endingAbove(String text, int lineStart, Lang<?> language) {
        int end = lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1);
        if (end <= 0 || !isLineBreak(text.charAt(end))) {
            return null;
        }
        int start = end;
        while (start > 0 && !isLineBreak(text.charAt(start - 1))) {
            start--;
        }
        String line = text.substring(start, end).stripTrailing();
        for (String kind : language.dialect().comments()) {
            List<String> signs = List.of(kind.split(" ", -1));
            if (signs.size() == 1 && line.startsWith(kind)) {
                return line;
            } else if (signs.size() > 1 && line.endsWith(signs.getLast())) {
                int opener = text.lastIndexOf(
                        signs.getFirst(),
                        start + line.length() - signs.getLast().length() - 1);
                if (opener == 0 || (opener > 0 && isLineBreak(text.charAt(opener - 1)))) {
                    return text.substring(opener, start + line.length());
                }
            }
        }
        return null;
    }

    private static String withoutSigns(String comment, Lang<?> language) {
        for (String kind : language.dialect().comments()) {
            List<String> signs = List.of(kind.split(" ", -1));
            String closer = signs.size() > 1 ? signs.getLast() : "";
            if (comment.startsWith(signs.getFirst()) && comment.endsWith(closer)) {
                int start = signs.getFirst().length();
                return comment.substring(start, Math.max(start, comment.length() - closer.length()))
                        .lines()
                        .map(line -> (closer.isEmpty() ? line : line.replaceFirst("^\\s*\\*", "")).strip())
                        .collect(Collectors.joining("\n"));
            }
        }
        return comment;
    }

    private static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r';
    }
}
