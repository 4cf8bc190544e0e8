package com.example.shop.sql;

import com.example.shop.language.Pricing;
import com.example.shop.model.Category;
import com.example.shop.model.Line;
import com.example.shop.model.Money;
import com.example.shop.model.Order;
import com.example.shop.model.Sku;
import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Term;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * Turns a rule into a WHERE clause over the tables of {@link OrderTables}. A value becomes a {@link Clause}, and an
 * order or a line becomes the name of its row. SQL has no functions, so those are applied here and leave no trace.
 */
public final class Sql implements Interpreter<Sql>, Pricing<Sql> {
    private record Lambda<A, B>(Function<Kind<Sql, A>, Kind<Sql, B>> body) implements Kind<Sql, Function<A, B>> {}

    /**
     * An {@code if} that is not yet SQL. A {@code CASE} can choose only between values, so an {@code if} between
     * functions is kept as it is until both have been applied.
     */
    private record Choice<A>(Kind<Sql, Boolean> test, Kind<Sql, A> yes, Kind<Sql, A> no) implements Kind<Sql, A> {
        <B> Choice<B> map(Function<Kind<Sql, A>, Kind<Sql, B>> use) {
            return new Choice<>(test, use.apply(yes), use.apply(no));
        }
    }

    private int rows;

    private Sql() {}

    /** The condition that holds for just those rows of {@code orders} that the rule holds for. */
    public static Clause<Boolean> where(Term<? extends Pricing<?>, Function<Order, Boolean>> rule) {
        Sql sql = new Sql();
        return rule.interpret(sql, function -> clause(sql.app(function, format("orders"))));
    }

    /** SQL with a term in place of each {@code {}}. */
    @SafeVarargs
    public static <A> Clause<A> format(String template, Kind<Sql, ?>... terms) {
        List<Kind<Sql, ?>> all = new ArrayList<>();
        for (Kind<Sql, ?> term : terms) {
            all.add(term);
        }
        return format(template, all);
    }

    /** A bound parameter. Its type is stated, as a database cannot always infer it. */
    public static <A> Clause<A> parameter(Object value, String type) {
        return new Clause<>("CAST(? AS " + type + ")", List.of(value));
    }

    /** A form from a later module brings its own instance for this interpreter, or ends up here. */
    @Override
    public <A> Kind<Sql, A> node(Form form, List<Argument<Sql>> arguments) {
        throw Problem.of(ProblemKind.UNSUPPORTED, "there is no SQL for the form '" + form + "'")
                .exception();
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
            default -> throw new IllegalArgumentException("not a function of this interpreter: " + function);
        };
    }

    @Override
    public <A> Kind<Sql, A> if_(Kind<Sql, Boolean> test, Kind<Sql, A> yes, Kind<Sql, A> no) {
        return new Choice<>(test, yes, no);
    }

    @Override
    public Kind<Sql, Boolean> any(Kind<Sql, Order> order, Function<Kind<Sql, Line>, Kind<Sql, Boolean>> test) {
        Clause<Line> line = format("line" + ++rows);
        return format(
                "EXISTS (SELECT 1 FROM lines {} WHERE {} = {} AND {})",
                line,
                column(line, "order_id"),
                column(order, "id"),
                test.apply(line));
    }

    @Override
    public Kind<Sql, Boolean> bool(boolean b) {
        return parameter(b, "BOOLEAN");
    }

    @Override
    public Kind<Sql, Boolean> not(Kind<Sql, Boolean> a) {
        return format("(NOT {})", a);
    }

    @Override
    public Kind<Sql, Boolean> and(Kind<Sql, Boolean> a, Kind<Sql, Boolean> b) {
        return format("({} AND {})", a, b);
    }

    @Override
    public Kind<Sql, Boolean> or(Kind<Sql, Boolean> a, Kind<Sql, Boolean> b) {
        return format("({} OR {})", a, b);
    }

    @Override
    public Kind<Sql, Long> lit(long n) {
        return parameter(n, "BIGINT");
    }

    @Override
    public Kind<Sql, Long> neg(Kind<Sql, Long> a) {
        return format("(-{})", a);
    }

    @Override
    public Kind<Sql, Long> add(Kind<Sql, Long> a, Kind<Sql, Long> b) {
        return format("({} + {})", a, b);
    }

    @Override
    public Kind<Sql, Boolean> leq(Kind<Sql, Long> a, Kind<Sql, Long> b) {
        return format("({} <= {})", a, b);
    }

    @Override
    public Kind<Sql, Boolean> lt(Kind<Sql, Long> a, Kind<Sql, Long> b) {
        return format("({} < {})", a, b);
    }

    @Override
    public Kind<Sql, Boolean> geq(Kind<Sql, Long> a, Kind<Sql, Long> b) {
        return format("({} >= {})", a, b);
    }

    @Override
    public Kind<Sql, Boolean> gt(Kind<Sql, Long> a, Kind<Sql, Long> b) {
        return format("({} > {})", a, b);
    }

    @Override
    public Kind<Sql, Boolean> eq(Kind<Sql, Long> a, Kind<Sql, Long> b) {
        return format("({} = {})", a, b);
    }

    @Override
    public Kind<Sql, Boolean> neq(Kind<Sql, Long> a, Kind<Sql, Long> b) {
        return format("({} <> {})", a, b);
    }

    @Override
    public Kind<Sql, String> customer(Kind<Sql, Order> order) {
        return column(order, "customer");
    }

    @Override
    public Kind<Sql, LocalDate> placed(Kind<Sql, Order> order) {
        return column(order, "placed");
    }

    @Override
    public Kind<Sql, Money> total(Kind<Sql, Order> order) {
        return format(
                "(SELECT COALESCE(SUM(price * quantity), 0) FROM lines WHERE order_id = {})", column(order, "id"));
    }

    @Override
    public Kind<Sql, Long> quantity(Kind<Sql, Line> line) {
        return column(line, "quantity");
    }

    @Override
    public Kind<Sql, Money> price(Kind<Sql, Line> line) {
        return column(line, "price");
    }

    @Override
    public Kind<Sql, Boolean> inCategory(Kind<Sql, Line> line, Category category) {
        return is(column(line, "category"), text(category.name()));
    }

    @Override
    public Kind<Sql, Boolean> hasSku(Kind<Sql, Line> line, Sku sku) {
        return is(column(line, "sku"), text(sku.code()));
    }

    @Override
    public Kind<Sql, Money> eur(BigDecimal amount) {
        return decimal(new Money(amount).amount());
    }

    @Override
    public Kind<Sql, Money> plus(Kind<Sql, Money> a, Kind<Sql, Money> b) {
        return format("({} + {})", a, b);
    }

    @Override
    public Kind<Sql, Money> minus(Kind<Sql, Money> a, Kind<Sql, Money> b) {
        return format("({} - {})", a, b);
    }

    @Override
    public Kind<Sql, Money> rounded(Kind<Sql, Money> a) {
        return format("ROUND({}, 2)", a);
    }

    @Override
    public Kind<Sql, Money> percent(BigDecimal rate, Kind<Sql, Money> whole) {
        return format("({} * {})", decimal(rate.movePointLeft(2)), whole);
    }

    @Override
    public Kind<Sql, Boolean> atLeast(Kind<Sql, Money> a, Kind<Sql, Money> b) {
        return format("({} >= {})", a, b);
    }

    @Override
    public Kind<Sql, String> text(String text) {
        return parameter(text, "VARCHAR");
    }

    @Override
    public Kind<Sql, List<String>> list(List<Kind<Sql, String>> items) {
        return format("ARRAY[" + String.join(", ", Collections.nCopies(items.size(), "{}")) + "]", items);
    }

    @Override
    public Kind<Sql, Boolean> is(Kind<Sql, String> a, Kind<Sql, String> b) {
        return format("({} = {})", a, b);
    }

    /** Not LIKE, to which a {@code %} in a name would be a wildcard. */
    @Override
    public Kind<Sql, Boolean> startsWith(Kind<Sql, String> text, Kind<Sql, String> start) {
        return format("(LEFT({}, CHAR_LENGTH({})) = {})", text, start, start);
    }

    @Override
    public Kind<Sql, Boolean> among(Kind<Sql, String> text, Kind<Sql, List<String>> texts) {
        return format("ARRAY_CONTAINS({}, {})", texts, text);
    }

    @Override
    public Kind<Sql, LocalDate> date(LocalDate date) {
        return parameter(date, "DATE");
    }

    @Override
    public Kind<Sql, Boolean> before(Kind<Sql, LocalDate> a, Kind<Sql, LocalDate> b) {
        return format("({} < {})", a, b);
    }

    /** A NUMERIC with no stated scale would lose the fraction. */
    private static <A> Clause<A> decimal(BigDecimal value) {
        return parameter(value, "NUMERIC(" + Math.max(value.precision(), value.scale()) + ", " + value.scale() + ")");
    }

    private static <T, A> Kind<Sql, A> column(Kind<Sql, T> row, String name) {
        return row instanceof Choice<T> choice ? choice.map(branch -> column(branch, name)) : format("{}." + name, row);
    }

    private static <A> Clause<A> clause(Kind<Sql, A> term) {
        return switch (term) {
            case Clause<A> clause -> clause;
            case Choice<A> choice -> format("CASE WHEN {} THEN {} ELSE {} END", choice.test, choice.yes, choice.no);
            default -> throw new IllegalArgumentException("SQL cannot hold a function");
        };
    }

    private static <A> Clause<A> format(String template, List<? extends Kind<Sql, ?>> terms) {
        String[] around = template.split("\\{}", -1);
        StringBuilder text = new StringBuilder(around[0]);
        List<Object> parameters = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Clause<?> clause = clause(terms.get(i));
            text.append(clause.text()).append(around[i + 1]);
            parameters.addAll(clause.parameters());
        }
        return new Clause<>(text.toString(), parameters);
    }
}
