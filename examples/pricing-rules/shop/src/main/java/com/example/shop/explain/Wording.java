package com.example.shop.explain;

import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.type.Type;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;

/**
 * The English for a form, with a {@code %s} for each operand.
 *
 * @param holds the words for its value; for a test, the sentence for when it holds
 * @param fails for a test, the sentence for when it does not
 */
record Wording(String holds, String fails) {
    /** A literal, a connective or a form with a binder has no words of its own. */
    static Optional<Wording> of(Form form) {
        boolean isSilent = !form.isStrict()
                || form.writing().isBare()
                || Set.of("not", "listOf").contains(form.name());
        return isSilent ? Optional.empty() : Optional.of(lookUp(form));
    }

    /** Forms go by their stored names, which never change. One that is not listed is worded as a call. */
    private static Wording lookUp(Form form) {
        return switch (form.name()) {
            case "eq", "equal", "boolEq", "textEq", "decimalEq", "dateEq", "Category_equal" -> verbs("is", "is not");
            case "neq", "notEqual", "boolNeq", "textNeq", "decimalNeq", "dateNeq", "Category_notEqual" ->
                verbs("is not", "is");
            case "lt", "decimalLt" -> verbs("is less than", "is at least");
            case "leq", "decimalLeq" -> verbs("is at most", "is more than");
            case "gt", "decimalGt" -> verbs("is more than", "is at most");
            case "geq", "decimalGeq" -> verbs("is at least", "is less than");
            case "dateLt" -> verbs("is before", "is not before");
            case "dateLeq" -> verbs("is not after", "is after");
            case "dateGt" -> verbs("is after", "is not after");
            case "dateGeq" -> verbs("is not before", "is before");
            case "textStartsWith" -> verbs("starts with", "does not start with");
            case "textEndsWith" -> verbs("ends with", "does not end with");
            case "textContains" -> verbs("contains", "does not contain");
            case "listContains" -> verbs("is among", "is not among");
            case "add", "checkedAdd", "decimalAdd" -> phrase("%s plus %s");
            case "checkedSub", "decimalSub" -> phrase("%s less %s");
            case "checkedMul", "decimalMul" -> phrase("%s times %s");
            case "intDiv", "decimalDiv" -> phrase("%s divided by %s");
            case "neg", "checkedNeg", "decimalNeg" -> phrase("minus %s");
            case "decimalRoundTo" -> phrase("%s to %s places");
            case "intToDecimal" -> phrase("%s");
            case "listSize" -> phrase("the number of %s");
            case "Order_id", "Order_customer", "Order_total", "Order_lines" -> phrase("the " + field(form));
            case "Order_placed" -> phrase("the date of the order");
            case "Line_sku", "Line_category", "Line_quantity", "Line_price" -> phrase("the " + field(form) + " of %s");
            default -> {
                boolean isList = form.parameters().stream().anyMatch(Parameter.Many.class::isInstance);
                String call = form + "("
                        + (isList
                                ? "..."
                                : String.join(
                                        ", ",
                                        Collections.nCopies(form.parameters().size(), "%s"))) + ")";
                yield form.result().equals(Type.BOOL)
                        ? new Wording(call + " holds", call + " does not hold")
                        : phrase(call);
            }
        };
    }

    static Wording verbs(String holds, String fails) {
        return new Wording("%s " + holds + " %s", "%s " + fails + " %s");
    }

    boolean isTest() {
        return !holds.equals(fails);
    }

    private static Wording phrase(String words) {
        return new Wording(words, words);
    }

    private static String field(Form form) {
        return form.writing().fieldNames().getFirst();
    }
}
