package com.example.shop.sql;

import com.example.shop.language.Facts;
import com.example.shop.language.Pricing;
import com.example.shop.model.Category;
import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.base.LamSym;
import dev.symantics.cel.CelControlSym;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns a rule into a WHERE clause over the tables of {@link OrderTables}. A value becomes a {@link Clause}, and an
 * order or a line becomes the name of its row. SQL has no functions, so those are applied here and leave no trace.
 *
 * <p>CEL has far more forms than a shop needs in its queries. Any that is not listed here is refused by name.
 */
public final class Sql implements Interpreter<Sql>, LamSym<Sql>, CelControlSym<Sql> {
    private record Lambda<A, B>(Function<Kind<Sql, A>, Kind<Sql, B>> body) implements Kind<Sql, Function<A, B>> {}

    private record Row<A>(String name) implements Kind<Sql, A> {}

    private record Lines<A>(Clause<?> orderId) implements Kind<Sql, A> {}

    /**
     * A conditional that is not yet SQL. A {@code CASE} can choose only between values, so a choice between functions or
     * rows is kept as it is until both sides have been used.
     */
    private record Choice<A>(Kind<Sql, Boolean> test, Kind<Sql, A> yes, Kind<Sql, A> no) implements Kind<Sql, A> {
        <B> Choice<B> map(Function<Kind<Sql, A>, Kind<Sql, B>> use) {
            return new Choice<>(test, use.apply(yes), use.apply(no));
        }
    }

    private static final Pattern HOLE = Pattern.compile("\\{([0-9]+)}");

    private int rows;

    private Sql() {}

    /** The condition that holds for just those rows of {@code orders} that the rule holds for. */
    public static Clause<Boolean> where(Term<? extends Pricing<?>, Function<Facts, Boolean>> rule) {
        Sql sql = new Sql();
        return rule.interpret(sql, function -> clause(sql.app(function, new Row<>("orders"))));
    }

    /** SQL with the first term in place of each <code>{0}</code>, the second in place of each <code>{1}</code>, and so on. */
    public static <A> Clause<A> format(String template, List<? extends Kind<Sql, ?>> terms) {
        List<Object> parameters = new ArrayList<>();
        String text = HOLE.matcher(template).replaceAll(hole -> {
            Clause<?> clause = clause(terms.get(Integer.parseInt(hole.group(1))));
            parameters.addAll(clause.parameters());
            return Matcher.quoteReplacement(clause.text());
        });
        return new Clause<>(text, parameters);
    }

    /** A bound parameter. Its type is stated, as a database cannot always infer it. */
    public static <A> Clause<A> parameter(Object value) {
        String type = switch (value) {
            case Boolean b -> "BOOLEAN";
            case Long n -> "BIGINT";
            case LocalDate date -> "DATE";
            case BigDecimal n -> "NUMERIC(" + n.toPlainString().length() + ", " + Math.max(0, n.scale()) + ")";
            default -> "VARCHAR";
        };
        return new Clause<>("CAST(? AS " + type + ")", List.of(value instanceof Category c ? c.name() : value));
    }

    @Override
    public <A, B> Kind<Sql, Function<A, B>> lam(Function<Kind<Sql, A>, Kind<Sql, B>> body) {
        return new Lambda<>(body);
    }

    @Override
    public <A, B> Kind<Sql, B> app(Kind<Sql, Function<A, B>> function, Kind<Sql, A> argument) {
        return switch (function) {
            case Lambda<A, B> lambda -> lambda.body.apply(argument);
            case Choice<Function<A, B>> choice -> choice.map(branch -> app(branch, argument));
            default -> throw unsupported("this function");
        };
    }

    @Override
    public <A, B> Kind<Sql, B> celBind(Kind<Sql, A> value, Function<Kind<Sql, A>, Kind<Sql, B>> body) {
        return body.apply(value);
    }

    @Override
    public <A> Kind<Sql, A> celIf(Kind<Sql, Boolean> test, Kind<Sql, A> yes, Kind<Sql, A> no) {
        return new Choice<>(test, yes, no);
    }

    @Override
    public Kind<Sql, Boolean> celAnd(Kind<Sql, Boolean> a, Kind<Sql, Boolean> b) {
        return format("({0} AND {1})", List.of(a, b));
    }

    @Override
    public Kind<Sql, Boolean> celOr(Kind<Sql, Boolean> a, Kind<Sql, Boolean> b) {
        return format("({0} OR {1})", List.of(a, b));
    }

    /** The rest goes by the forms' stored names, which never change. A later module's form brings its own instance. */
    @Override
    public <A> Kind<Sql, A> node(Form form, List<Argument<Sql>> arguments) {
        List<Kind<Sql, ?>> terms = terms(arguments);
        return switch (form.name()) {
            case "input_Facts_order" -> new Row<>("orders");
            case "Order_lines" -> new Lines<>(clause(column(terms.getFirst(), "id")));
            case "Order_id",
                    "Order_customer",
                    "Order_placed",
                    "Order_total",
                    "Line_sku",
                    "Line_category",
                    "Line_quantity",
                    "Line_price" ->
                column(terms.getFirst(), form.writing().fieldNames().getFirst());
            case "listExists" -> overLines("EXISTS (SELECT 1 {0} AND {1})", terms.getFirst(), arguments.getLast());
            case "listAll" ->
                overLines("(NOT EXISTS (SELECT 1 {0} AND NOT {1}))", terms.getFirst(), arguments.getLast());
            case "listSize" -> overLines("(SELECT COUNT(*) {0})", terms.getFirst(), arguments.getLast());
            case "listOf" ->
                format(
                        IntStream.range(0, terms.size())
                                .mapToObj(i -> "{" + i + "}")
                                .collect(Collectors.joining(", ", "ARRAY[", "]")),
                        terms);
            default -> format(template(form), terms);
        };
    }

    private static String template(Form form) {
        return switch (form.name()) {
            case "lit", "bool", "textLit", "decimalLit", "dateLit", "Category_literal", "Category_name" -> "{0}";
            case "not" -> "(NOT {0})";
            case "eq", "boolEq", "textEq", "decimalEq", "dateEq", "Category_equal" -> "({0} = {1})";
            case "neq", "boolNeq", "textNeq", "decimalNeq", "dateNeq", "Category_notEqual" -> "({0} <> {1})";
            case "lt", "decimalLt", "dateLt" -> "({0} < {1})";
            case "leq", "decimalLeq", "dateLeq" -> "({0} <= {1})";
            case "gt", "decimalGt", "dateGt" -> "({0} > {1})";
            case "geq", "decimalGeq", "dateGeq" -> "({0} >= {1})";
            case "add", "checkedAdd", "decimalAdd" -> "({0} + {1})";
            case "checkedSub", "decimalSub" -> "({0} - {1})";
            case "checkedMul", "decimalMul" -> "({0} * {1})";
            case "neg", "checkedNeg", "decimalNeg" -> "(-{0})";
            case "intToDecimal" -> "CAST({0} AS NUMERIC(19))";
            case "decimalRoundTo" -> "ROUND({0}, {1})";
            case "listContains" -> "ARRAY_CONTAINS({1}, {0})";
            // Not LIKE, to which a % in a name would be a wildcard.
            case "textStartsWith" -> "(LEFT({0}, CHAR_LENGTH({1})) = {1})";
            case "textEndsWith" -> "(RIGHT({0}, CHAR_LENGTH({1})) = {1})";
            case "textContains" -> "(POSITION({1}, {0}) > 0)";
            default -> throw unsupported("the form '" + form + "'");
        };
    }

    /** A subquery, whose template takes the lines of an order and then the test on one, if there is a test. */
    private <A> Kind<Sql, A> overLines(String template, Kind<Sql, ?> list, Argument<Sql> test) {
        if (list instanceof Choice<?> choice) {
            return choice.map(branch -> overLines(template, branch, test));
        }
        if (!(list instanceof Lines<?> lines)) {
            throw unsupported("going through a list that is not an order's lines");
        }
        Row<?> line = new Row<>("line" + ++rows);
        Clause<?> from = format(
                "FROM lines " + line.name + " WHERE {0} = {1}", List.of(column(line, "order_id"), lines.orderId));
        return format(
                template,
                test instanceof Argument.Binder<Sql> binder
                        ? List.of(from, binder.body().apply(List.of(line)))
                        : List.of(from));
    }

    private static List<Kind<Sql, ?>> terms(List<Argument<Sql>> arguments) {
        List<Kind<Sql, ?>> terms = new ArrayList<>();
        for (Argument<Sql> argument : arguments) {
            switch (argument) {
                case Argument.Literal<Sql> literal -> terms.add(parameter(literal.value()));
                case Argument.Single<Sql> single -> terms.add(single.term());
                case Argument.Many<Sql> many -> terms.addAll(many.terms());
                case Argument.Binder<Sql> binder -> {}
            }
        }
        return terms;
    }

    private static <A> Kind<Sql, A> column(Kind<Sql, ?> of, String name) {
        return switch (of) {
            case Row<?> row -> new Clause<>(row.name + "." + name, List.of());
            case Choice<?> choice -> choice.map(branch -> column(branch, name));
            default -> throw unsupported("the field '" + name + "' of this value");
        };
    }

    private static <A> Clause<A> clause(Kind<Sql, A> term) {
        return switch (term) {
            case Clause<A> clause -> clause;
            case Choice<A> choice ->
                format("CASE WHEN {0} THEN {1} ELSE {2} END", List.of(choice.test, choice.yes, choice.no));
            default -> throw unsupported("a whole order, line or function as a value");
        };
    }

    private static SymanticsException unsupported(String what) {
        return Problem.of(ProblemKind.UNSUPPORTED, "there is no SQL for " + what)
                .exception();
    }
}
