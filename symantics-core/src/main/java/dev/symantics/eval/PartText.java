package dev.symantics.eval;

import dev.symantics.form.Notation;
import dev.symantics.form.Template;
import dev.symantics.notation.Dialect;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * The text of a part for {@link Why}, on one short line. It is the author's own where there is one. A term that was stored, or
 * written in Java, is spelled from its forms' patterns, for people to read and not to be read back.
 */
final class PartText {
    private static final int MAX_LENGTH = 100;
    private static final int MAX_LEVELS = 6;
    private static final int MAX_ITEMS = 5;
    private static final String GAP = " ... ";

    private final Dialect dialect;
    private final ValueText values;

    PartText(Dialect dialect, ValueText values) {
        this.dialect = dialect;
        this.values = values;
    }

    String of(Part part) {
        CharSequence text = part instanceof Part.Call call
                ? call.origin.text().map(this::oneLine).orElseGet(() -> spelled(part, MAX_LEVELS))
                : spelled(part, MAX_LEVELS);
        return ValueText.visible(ends(text, MAX_LENGTH));
    }

    /** Both ends are kept, since the parts of a long chain all start alike. */
    private static String ends(CharSequence text, int length) {
        int half = (length - GAP.length()) / 2;
        if (text.length() <= length) {
            return text.toString();
        }
        // Where a space is near, the cut is made there and not inside a word.
        String start = text.subSequence(0, half).toString().replaceFirst(" \\S{0,20}$", "");
        String end = text.subSequence(text.length() - half, text.length()).toString();
        return start + GAP + end.replaceFirst("^\\S{0,20} ", "");
    }

    private String oneLine(CharSequence text) {
        return ends(text, 10 * MAX_LENGTH)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && dialect.comments().stream().noneMatch(line::startsWith))
                .collect(Collectors.joining(" "))
                .replace('\t', ' ');
    }

    private String spelled(Part part, int levels) {
        if (!(part instanceof Part.Call call)) {
            return ((Part.Name) part).text;
        } else if (levels == 0) {
            return "...";
        } else if (call.form.writing().isConversion()) {
            return operand(call, 0, ", ", levels, false);
        } else if (!call.form.writing().templates().isEmpty()) {
            return spelled(call, call.form.writing().templates().getFirst(), levels);
        }
        boolean bare = call.form.writing().isBare();
        StringJoiner text = bare ? new StringJoiner(" ") : new StringJoiner(", ", call.form.name() + "(", ")");
        for (int i = 0; i < call.operands.size(); i++) {
            if (!call.form.writing().isInput(i)) {
                text.add(operand(call, i, ", ", levels - 1, bare && (i > 0 || needsBrackets(call, i, true))));
            }
        }
        return text.toString();
    }

    private String spelled(Part.Call call, Template template, int levels) {
        StringBuilder text = new StringBuilder();
        List<Notation.Piece> pieces = template.pieces();
        for (int i = 0; i < pieces.size(); i++) {
            switch (pieces.get(i)) {
                case Notation.Words(String words) -> text.append(words);
                case Notation.Hole(int index) -> {
                    boolean atEdge = i == 0 || (i == pieces.size() - 1 && template.precedence() > 0);
                    String separator = template.separator().isEmpty() ? ", " : template.separator() + " ";
                    text.append(
                            operand(call, index, separator, levels - 1, atEdge && needsBrackets(call, index, i == 0)));
                }
                case Notation.Variable(int parameter, int index) -> {
                    List<Part.Name> names = call.operands.get(parameter).variables();
                    boolean shared = i > 0 && pieces.get(i - 1) instanceof Notation.Variable;
                    text.append(shared || index >= names.size() ? "" : names.get(index).text);
                }
            }
        }
        return text.toString();
    }

    private String operand(Part.Call call, int index, String separator, int levels, boolean bracketed) {
        Part.Operand operand = call.operands.get(index);
        Object literal = operand.literal();
        if (literal != null) {
            return call.form.writing().fieldNames().isEmpty() ? values.of(literal) : literal.toString();
        }
        String text = operand.terms().stream()
                .limit(MAX_ITEMS)
                .map(term -> ends(spelled(term, levels), MAX_LENGTH))
                .collect(
                        Collectors.joining(separator, "", operand.terms().size() > MAX_ITEMS ? separator + "..." : ""));
        return bracketed && text.contains(" ") ? "(" + text + ")" : text;
    }

    private static boolean needsBrackets(Part.Call call, int index, boolean first) {
        return call.operands.get(index).terms().stream()
                .anyMatch(term -> precedence(term) < precedence(call)
                        || (precedence(term) == precedence(call) && (!first || !isLeftChain(term, call))));
    }

    private static boolean isLeftChain(Part inner, Part.Call outer) {
        return precedence(outer) == Integer.MAX_VALUE
                || (inner instanceof Part.Call call && call.form.equals(outer.form));
    }

    private static int precedence(Part part) {
        if (!(part instanceof Part.Call call) || call.form.writing().templates().isEmpty()) {
            return part instanceof Part.Call call && call.form.writing().isConversion()
                    ? precedence(call.operands.getFirst().terms().getFirst())
                    : Integer.MAX_VALUE;
        }
        Template template = call.form.writing().templates().getFirst();
        boolean openEnded = template.pieces().getLast() instanceof Notation.Hole(int index)
                && call.operands.get(index).literal() == null;
        return template.precedence() > 0 ? template.precedence() : openEnded ? 0 : Integer.MAX_VALUE;
    }
}
