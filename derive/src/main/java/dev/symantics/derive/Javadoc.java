package dev.symantics.derive;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;

/**
 * A Javadoc comment as plain text, for an editor to show. An element that comes from a class file has none.
 *
 * @param description what stands before the first block tag, with a blank line between paragraphs
 * @param deprecation the text of the {@code @deprecated} tag, on one line
 */
record Javadoc(String description, String deprecation) {
    /** The text becomes a string constant, and a class file limits those. */
    private static final int MAX_LENGTH = 4_000;

    private static final Pattern INLINE_TAG = Pattern.compile("\\{@(\\w+)\\s*");
    private static final String BLOCK_TAG = "(?m)^\\s*(?=@(?:param|return|throws|exception|see|since|author|version"
            + "|deprecated|hidden|serial\\w*|apiNote|implNote|implSpec)\\b)";

    static Javadoc of(Element element, Mirrors mirrors) {
        String description = "";
        String deprecation = "";
        for (String block : blocksOf(element, mirrors)) {
            if (block.startsWith("@deprecated")) {
                deprecation = plain(block.substring("@deprecated".length())).replaceAll("\\s+", " ");
            } else if (!block.startsWith("@")) {
                description += plain(block);
            }
        }
        return new Javadoc(description, deprecation);
    }

    /** What the comment of a record says of one of its components. */
    static String ofParameter(Element record, String name, Mirrors mirrors) {
        return blocksOf(record, mirrors).stream()
                .map(block -> block.split("\\s+", 3))
                .filter(parts -> parts.length == 3 && parts[0].equals("@param") && parts[1].equals(name))
                .map(parts -> plain(parts[2]))
                .findFirst()
                .orElse("");
    }

    /** Plain text as it must be written in a comment. A backslash could start a Unicode escape, even there. */
    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("*/", "*&#47;")
                .replace("@", "&#64;")
                .replace("\\", "&#92;");
    }

    private static List<String> blocksOf(Element element, Mirrors mirrors) {
        return List.of(Objects.requireNonNullElse(mirrors.elements().getDocComment(element), "")
                .split(BLOCK_TAG));
    }

    private static String plain(String source) {
        StringBuilder out = new StringBuilder();
        int from = 0;
        for (Matcher tag = INLINE_TAG.matcher(source); tag.find(from); ) {
            int end = closingBrace(source, tag.end());
            out.append(prose(source.substring(from, tag.start())));
            out.append(inline(tag.group(1), source.substring(tag.end(), end)));
            from = Math.min(end + 1, source.length());
        }
        String text = out.append(prose(source.substring(from)))
                .toString()
                .replaceAll(" *\\n\\s*\\n ?", "\n\n")
                .strip();
        return text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text;
    }

    private static int closingBrace(String source, int from) {
        int depth = 1;
        for (int at = from; at < source.length(); at++) {
            depth += source.charAt(at) == '{' ? 1 : source.charAt(at) == '}' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return source.length();
    }

    private static String inline(String tag, String body) {
        return switch (tag) {
            case "snippet" -> "\n\n" + body.substring(body.indexOf(':') + 1).stripIndent() + "\n\n";
            case "link", "linkplain" -> {
                String label = body.replaceFirst("^[^\\s(]*(\\([^)]*\\))?\\s*", "");
                yield prose(label.isEmpty() ? body.replaceFirst("^#", "").replace('#', '.') : label);
            }
            default -> body.replaceAll("\\s*\\n\\s*", " ");
        };
    }

    private static String prose(String html) {
        return html.replaceAll("\\n\\s*\\n", "<p>")
                .replaceAll("\\s+", " ")
                .replace("<p>", "\n\n")
                .replace("<li>", "\n- ")
                .replaceAll("</?\\p{Alpha}[^<>]*>", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&#47;", "/")
                .replace("&#64;", "@")
                .replace("&#92;", "\\")
                .replace("&amp;", "&");
    }
}
