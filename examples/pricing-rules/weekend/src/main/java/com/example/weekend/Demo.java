package com.example.weekend;

import static com.example.shop.model.Orders.SAMPLES;
import static com.example.weekend.FirstWeekendLang.FIRST_WEEKEND;
import static com.example.weekend.WeekendLang.WEEKEND;

import com.example.shop.explain.Explain;
import com.example.shop.explain.Explanation;
import com.example.shop.language.Facts;
import com.example.shop.language.Pricing;
import com.example.shop.language.RuleFiles;
import com.example.shop.model.Order;
import com.example.shop.sql.Clause;
import com.example.shop.sql.OrderTables;
import com.example.shop.sql.Sql;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.staging.Jvm;
import dev.symantics.type.Type;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Tries the rules under {@code rules/} on the sample orders, in each way that the shop has. */
public final class Demo {
    static final RuleFiles<Weekend<?>> FILES = new RuleFiles<>(WEEKEND, FIRST_WEEKEND);

    private final PrintStream out;

    Demo(PrintStream out) {
        this.out = out;
    }

    public static void main(String[] arguments) throws SQLException {
        new Demo(System.out).run();
    }

    void run() throws SQLException {
        try (OrderTables tables = new OrderTables(SAMPLES)) {
            for (String file : List.of("bulk-tea.cel", "regulars.json", "weekend.cel", "mistyped.cel")) {
                var rule = load(file, Pricing.CONDITION);
                if (rule.isPresent()) {
                    showCondition(rule.get(), tables);
                }
            }
        }
        load("spring.cel", Pricing.DISCOUNT).ifPresent(this::showDiscount);
    }

    private <A> Optional<Term<Weekend<?>, Function<Facts, A>>> load(String file, Type<A> result) {
        out.println("== " + file);
        return FILES.load(Path.of("rules", file), result).peekLeft(out::println).toJavaOptional();
    }

    private void showCondition(Term<Weekend<?>, Function<Facts, Boolean>> rule, OrderTables tables)
            throws SQLException {
        Predicate<Facts> compiled = Jvm.compile(rule, Predicate.class);
        Clause<Boolean> where = Sql.where(rule);
        out.println("evaluated: " + ids(Eval.run(rule)::apply));
        out.println("compiled:  " + ids(compiled));
        out.println("selected:  " + tables.select(where));
        out.println("  WHERE " + where.text());
        out.println("  with " + where.parameters());
        for (Order order : SAMPLES) {
            Explanation why = Explain.why(rule, order);
            if (why.value().equals(true)) {
                out.println("order " + order.id() + " qualifies, because " + String.join(", and ", why.reasons()));
            }
        }
    }

    private void showDiscount(Term<Weekend<?>, Function<Facts, BigDecimal>> rule) {
        Function<Facts, BigDecimal> discount = Eval.run(rule);
        for (Order order : SAMPLES) {
            out.println("order " + order.id() + ": " + discount.apply(new Facts(order)) + " off " + order.total());
        }
    }

    private static List<Long> ids(Predicate<Facts> test) {
        return SAMPLES.stream()
                .filter(order -> test.test(new Facts(order)))
                .map(Order::id)
                .toList();
    }
}
