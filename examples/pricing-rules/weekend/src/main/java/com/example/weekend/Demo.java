package com.example.weekend;

import static com.example.shop.language.Pricing.CONDITION;
import static com.example.shop.language.Pricing.DISCOUNT;
import static com.example.weekend.WeekendLang.WEEKEND;

import com.example.shop.explain.Explain;
import com.example.shop.explain.Fact;
import com.example.shop.language.MergePercents;
import com.example.shop.language.RuleFiles;
import com.example.shop.model.Money;
import com.example.shop.model.Order;
import com.example.shop.model.Orders;
import com.example.shop.sql.Clause;
import com.example.shop.sql.OrderTables;
import com.example.shop.sql.Sql;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.staging.Jvm;
import dev.symantics.type.Type;
import java.io.PrintStream;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Tries the rules under {@code rules/} on the sample orders, in each way that the shop has. */
public final class Demo {
    private final PrintStream out;

    Demo(PrintStream out) {
        this.out = out;
    }

    public static void main(String[] arguments) throws SQLException {
        new Demo(System.out).run();
    }

    void run() throws SQLException {
        try (OrderTables tables = new OrderTables(Orders.SAMPLES)) {
            for (String file : List.of("bulk-tea.sym", "regulars.json", "weekend.sym", "mistyped.sym")) {
                Optional<Term<Weekend<?>, Function<Order, Boolean>>> rule = load(file, CONDITION);
                if (rule.isPresent()) {
                    showCondition(rule.get(), tables);
                }
            }
        }
        load("spring.sym", DISCOUNT).ifPresent(this::showDiscount);
    }

    private <A> Optional<Term<Weekend<?>, A>> load(String file, Type<A> type) {
        out.println("== " + file + " as " + type);
        return RuleFiles.load(Path.of("rules", file), WEEKEND, type)
                .peekLeft(out::println)
                .toJavaOptional();
    }

    private void showCondition(Term<Weekend<?>, Function<Order, Boolean>> rule, OrderTables tables)
            throws SQLException {
        Predicate<Order> compiled = Jvm.compile(rule, Predicate.class);
        Clause<Boolean> where = Sql.where(rule);
        out.println("evaluated: " + ids(Eval.run(rule)::apply));
        out.println("compiled:  " + ids(compiled));
        out.println("selected:  " + tables.select(where));
        out.println("  WHERE " + where.text());
        out.println("  with " + where.parameters());
        for (Order order : Orders.SAMPLES) {
            Fact<Boolean> fact = Explain.why(rule, order);
            if (fact.value()) {
                out.println("order " + order.id() + " qualifies, because " + String.join(", and ", fact.reasons()));
            }
        }
    }

    private void showDiscount(Term<Weekend<?>, Function<Order, Money>> rule) {
        Term<Weekend<?>, Function<Order, Money>> merged = new MergePercents().applyTo(rule);
        out.println("as written: " + rule);
        out.println("merged:     " + merged);
        Function<Order, Money> discount = Eval.run(merged);
        for (Order order : Orders.SAMPLES) {
            out.println("order " + order.id() + ": " + discount.apply(order) + " off " + order.total());
        }
    }

    private static List<Long> ids(Predicate<Order> test) {
        return Orders.SAMPLES.stream().filter(test).map(Order::id).toList();
    }
}
