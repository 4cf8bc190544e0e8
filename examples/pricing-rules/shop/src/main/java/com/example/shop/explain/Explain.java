package com.example.shop.explain;

import static com.example.shop.explain.Fact.fact;

import com.example.shop.language.DateSym;
import com.example.shop.language.MoneySym;
import com.example.shop.language.OrderSym;
import com.example.shop.language.PercentSym;
import com.example.shop.language.Pricing;
import com.example.shop.language.TextSym;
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
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Evaluates a rule, and keeps the reasons that decided it. A term stands for a {@link Fact}, or for a Java function if
 * it is a function. The class implements the whole language, so it would not compile with a form left out.
 */
public final class Explain implements Interpreter<Explain>, Pricing<Explain> {
    private record Lambda<A, B>(Function<Kind<Explain, A>, Kind<Explain, B>> body)
            implements Kind<Explain, Function<A, B>> {}

    /** A function that an {@code if} chose. Its results rest on the test too. */
    private record Chosen<A>(Fact<Boolean> test, Kind<Explain, A> function) implements Kind<Explain, A> {}

    private Explain() {}

    /** What a rule gives for an order, and why. */
    public static <A> Fact<A> why(Term<? extends Pricing<?>, Function<Order, A>> rule, Order order) {
        Explain explain = new Explain();
        return rule.interpret(explain, function -> fact(explain.app(function, Fact.of(order, "the order"))));
    }

    /** A form from a later module brings its own instance for this interpreter, or ends up here. */
    @Override
    public <A> Kind<Explain, A> node(Form form, List<Argument<Explain>> arguments) {
        throw Problem.of(ProblemKind.UNSUPPORTED, "there are no words for the form '" + form + "'")
                .exception();
    }

    @Override
    public <A, B> Kind<Explain, Function<A, B>> lam(Function<Kind<Explain, A>, Kind<Explain, B>> body) {
        return new Lambda<>(body);
    }

    @Override
    public <A, B> Kind<Explain, B> app(Kind<Explain, Function<A, B>> function, Kind<Explain, A> argument) {
        return switch (function) {
            case Lambda<A, B> lambda -> lambda.body.apply(argument);
            case Chosen<Function<A, B>> chosen -> after(chosen.test, app(chosen.function, argument));
            default -> throw new IllegalArgumentException("not a function of this interpreter: " + function);
        };
    }

    @Override
    public <A> Kind<Explain, A> if_(Kind<Explain, Boolean> test, Kind<Explain, A> yes, Kind<Explain, A> no) {
        return after(fact(test), fact(test).value() ? yes : no);
    }

    @Override
    public Fact<Boolean> bool(boolean b) {
        return Fact.of(b, String.valueOf(b));
    }

    /** What makes a condition hold is just what makes its opposite fail. */
    @Override
    public Fact<Boolean> not(Kind<Explain, Boolean> a) {
        return Fact.of(!fact(a).value(), fact(a).words(), fact(a));
    }

    @Override
    public Fact<Boolean> and(Kind<Explain, Boolean> a, Kind<Explain, Boolean> b) {
        return not(or(not(a), not(b)));
    }

    /** One true side is reason enough; a false result needs both. */
    @Override
    public Fact<Boolean> or(Kind<Explain, Boolean> a, Kind<Explain, Boolean> b) {
        return fact(a).value() ? fact(a) : fact(b).value() ? fact(b) : fact(b).after(List.of(fact(a)));
    }

    @Override
    public Fact<Boolean> any(Kind<Explain, Order> order, Function<Kind<Explain, Line>, Kind<Explain, Boolean>> test) {
        List<Fact<?>> failed = new ArrayList<>(List.of(fact(order)));
        List<Line> lines = fact(order).value().lines();
        for (int i = 0; i < lines.size(); i++) {
            Fact<Boolean> verdict = fact(test.apply(Fact.of(lines.get(i), "line " + (i + 1))));
            if (verdict.value()) {
                return verdict.after(List.of(fact(order)));
            }
            failed.add(verdict);
        }
        return lines.isEmpty()
                ? Fact.truth(false, "the order has no lines", fact(order))
                : bool(false).after(failed);
    }

    @Override
    public Fact<Long> lit(long n) {
        return Fact.of(n, Long.toString(n));
    }

    @Override
    public Fact<Long> neg(Kind<Explain, Long> a) {
        return workedOut(a, n -> -n, "minus %s");
    }

    @Override
    public Fact<Long> add(Kind<Explain, Long> a, Kind<Explain, Long> b) {
        return workedOut(a, b, Long::sum, "plus");
    }

    @Override
    public Fact<Boolean> leq(Kind<Explain, Long> a, Kind<Explain, Long> b) {
        return compared(a, b, (x, y) -> x <= y, "is at most", "is more than");
    }

    @Override
    public Fact<Boolean> geq(Kind<Explain, Long> a, Kind<Explain, Long> b) {
        return compared(a, b, (x, y) -> x >= y, "is at least", "is less than");
    }

    @Override
    public Fact<Boolean> eq(Kind<Explain, Long> a, Kind<Explain, Long> b) {
        return compared(a, b, Long::equals, "is", "is not");
    }

    @Override
    public Fact<Boolean> gt(Kind<Explain, Long> a, Kind<Explain, Long> b) {
        return not(leq(a, b));
    }

    @Override
    public Fact<Boolean> lt(Kind<Explain, Long> a, Kind<Explain, Long> b) {
        return not(geq(a, b));
    }

    @Override
    public Fact<Boolean> neq(Kind<Explain, Long> a, Kind<Explain, Long> b) {
        return not(eq(a, b));
    }

    @Override
    public Fact<String> customer(Kind<Explain, Order> order) {
        return workedOut(order, OrderSym.Meaning::customer, "the customer");
    }

    @Override
    public Fact<LocalDate> placed(Kind<Explain, Order> order) {
        return workedOut(order, OrderSym.Meaning::placed, "the date of %s");
    }

    @Override
    public Fact<Money> total(Kind<Explain, Order> order) {
        return workedOut(order, OrderSym.Meaning::total, "the total");
    }

    @Override
    public Fact<Long> quantity(Kind<Explain, Line> line) {
        return workedOut(line, OrderSym.Meaning::quantity, "the quantity on %s");
    }

    @Override
    public Fact<Money> price(Kind<Explain, Line> line) {
        return workedOut(line, OrderSym.Meaning::price, "the price on %s");
    }

    @Override
    public Fact<Boolean> inCategory(Kind<Explain, Line> line, Category category) {
        Fact<Category> wanted = Fact.of(category, category.name().toLowerCase(Locale.ROOT));
        return compared(line, wanted, OrderSym.Meaning::inCategory, "is for", "is not for");
    }

    @Override
    public Fact<Boolean> hasSku(Kind<Explain, Line> line, Sku sku) {
        return compared(line, Fact.of(sku, sku.code()), OrderSym.Meaning::hasSku, "is for", "is not for");
    }

    @Override
    public Fact<Money> eur(BigDecimal amount) {
        Money money = MoneySym.Meaning.eur(amount);
        return Fact.of(money, money.toString());
    }

    @Override
    public Fact<Money> plus(Kind<Explain, Money> a, Kind<Explain, Money> b) {
        return workedOut(a, b, MoneySym.Meaning::plus, "plus");
    }

    @Override
    public Fact<Money> minus(Kind<Explain, Money> a, Kind<Explain, Money> b) {
        return workedOut(a, b, MoneySym.Meaning::minus, "less");
    }

    @Override
    public Fact<Money> rounded(Kind<Explain, Money> a) {
        return workedOut(a, MoneySym.Meaning::rounded, "%s to the cent");
    }

    @Override
    public Fact<Money> percent(BigDecimal rate, Kind<Explain, Money> whole) {
        return workedOut(whole, money -> PercentSym.Meaning.percent(rate, money), rate.toPlainString() + "%% of %s");
    }

    @Override
    public Fact<Boolean> atLeast(Kind<Explain, Money> a, Kind<Explain, Money> b) {
        return compared(a, b, MoneySym.Meaning::atLeast, "is at least", "is less than");
    }

    @Override
    public Fact<String> text(String text) {
        return Fact.of(text, '"' + text + '"');
    }

    @Override
    public Fact<List<String>> list(List<Kind<Explain, String>> items) {
        List<Fact<String>> facts = items.stream().map(Fact::fact).toList();
        String words = facts.stream().map(Fact::words).collect(Collectors.joining(", ", "[", "]"));
        return Fact.of(facts.stream().map(Fact::value).toList(), words).after(facts);
    }

    @Override
    public Fact<Boolean> is(Kind<Explain, String> a, Kind<Explain, String> b) {
        return compared(a, b, TextSym.Meaning::is, "is", "is not");
    }

    @Override
    public Fact<Boolean> startsWith(Kind<Explain, String> text, Kind<Explain, String> start) {
        return compared(text, start, TextSym.Meaning::startsWith, "starts with", "does not start with");
    }

    @Override
    public Fact<Boolean> among(Kind<Explain, String> text, Kind<Explain, List<String>> texts) {
        return compared(text, texts, TextSym.Meaning::among, "is among", "is not among");
    }

    @Override
    public Fact<LocalDate> date(LocalDate date) {
        return Fact.of(date, date.toString());
    }

    @Override
    public Fact<Boolean> before(Kind<Explain, LocalDate> a, Kind<Explain, LocalDate> b) {
        return compared(a, b, DateSym.Meaning::before, "is before", "is not before");
    }

    /** A test of two values, with the verb for when it holds and for when it fails. */
    public static <A, B> Fact<Boolean> compared(
            Kind<Explain, A> a, Kind<Explain, B> b, BiPredicate<A, B> test, String holds, String fails) {
        boolean value = test.test(fact(a).value(), fact(b).value());
        String sentence = String.join(" ", fact(a).words(), value ? holds : fails, fact(b).words());
        return Fact.truth(value, sentence, fact(a), fact(b));
    }

    private static <A, B> Fact<B> workedOut(Kind<Explain, A> a, Function<A, B> meaning, String template) {
        B value = meaning.apply(fact(a).value());
        return Fact.of(value, template.formatted(fact(a).words()) + " (" + value + ")", fact(a));
    }

    private static <A> Fact<A> workedOut(
            Kind<Explain, A> a, Kind<Explain, A> b, BiFunction<A, A, A> meaning, String word) {
        A value = meaning.apply(fact(a).value(), fact(b).value());
        String words = String.join(" ", fact(a).words(), word, fact(b).words(), "(" + value + ")");
        return Fact.of(value, words, fact(a), fact(b));
    }

    private static <A> Kind<Explain, A> after(Fact<Boolean> test, Kind<Explain, A> term) {
        return term instanceof Fact<A> fact ? fact.after(List.of(test)) : new Chosen<>(test, term);
    }
}
