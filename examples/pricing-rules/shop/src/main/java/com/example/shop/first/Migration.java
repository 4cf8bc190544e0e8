package com.example.shop.first;

import com.example.shop.language.Facts;
import com.example.shop.language.FactsFields;
import com.example.shop.language.FactsFieldsForms;
import com.example.shop.language.Pricing;
import com.example.shop.model.Category;
import com.example.shop.model.Line;
import com.example.shop.model.Order;
import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.base.ExpSymForms;
import dev.symantics.base.LamSym;
import dev.symantics.base.LamSymForms;
import dev.symantics.cel.CelControlSymForms;
import dev.symantics.collections.ListMacroSymForms;
import dev.symantics.collections.ListSym;
import dev.symantics.collections.ListSymForms;
import dev.symantics.decimal.DecimalSym;
import dev.symantics.decimal.DecimalSymForms;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.text.TextSym;
import dev.symantics.text.TextSymForms;
import dev.symantics.time.DateSym;
import dev.symantics.time.DateSymForms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/**
 * A pass from the first language to today's. It is an instance of the old syntax that says each form in the new ones, so
 * javac checks that none is left out and that each keeps its type.
 */
public final class Migration<R> implements Interpreter<R>, FirstSym<R> {
    private final Interpreter<R> target;
    private final FactsFields<R> fields;
    private final DecimalSym<R> decimals;
    private final TextSym<R> texts;
    private final DateSym<R> dates;
    private final ListSym<R> lists;

    private Migration(Interpreter<R> target) {
        this.target = target;
        this.fields = FactsFieldsForms.instance(target);
        this.decimals = DecimalSymForms.instance(target);
        this.texts = TextSymForms.instance(target);
        this.dates = DateSymForms.instance(target);
        this.lists = ListSymForms.instance(target);
    }

    /** The same rule, as a function of the facts. */
    public static <L extends Pricing<?>, A> Term<L, Function<Facts, A>> apply(
            Term<? extends FirstPricing<?>, Function<Order, A>> rule, Lang<L> language) {
        return language.build(Limits.DEFAULT, target -> new Migration<>(target).ofFacts(rule));
    }

    private <A> Kind<R, Function<Facts, A>> ofFacts(Term<?, Function<Order, A>> rule) {
        LamSym<R> functions = LamSymForms.instance(target);
        return functions.lam(facts -> functions.app(rule.interpret(this), fields.input_Facts_order(facts)));
    }

    /** CEL has its own three forms of control. The library's other forms, and those of later modules, stay. */
    @Override
    public <A> Kind<R, A> node(Form form, List<Argument<R>> arguments) {
        Form now = switch (form.name()) {
            case "and" -> CelControlSymForms.CEL_AND;
            case "or" -> CelControlSymForms.CEL_OR;
            case "if" -> CelControlSymForms.CEL_IF;
            default -> form;
        };
        return now.call(target, arguments);
    }

    @Override
    public Kind<R, String> customer(Kind<R, Order> order) {
        return fields.Order_customer(order);
    }

    @Override
    public Kind<R, LocalDate> placed(Kind<R, Order> order) {
        return fields.Order_placed(order);
    }

    @Override
    public Kind<R, BigDecimal> total(Kind<R, Order> order) {
        return fields.Order_total(order);
    }

    @Override
    public Kind<R, Boolean> any(Kind<R, Order> order, Function<Kind<R, Line>, Kind<R, Boolean>> test) {
        return ListMacroSymForms.instance(target).listExists(fields.Order_lines(order), test);
    }

    @Override
    public Kind<R, Long> quantity(Kind<R, Line> line) {
        return fields.Line_quantity(line);
    }

    @Override
    public Kind<R, BigDecimal> price(Kind<R, Line> line) {
        return fields.Line_price(line);
    }

    @Override
    public Kind<R, Boolean> inCategory(Kind<R, Line> line, Category category) {
        return fields.Category_equal(fields.Line_category(line), fields.Category_literal(category));
    }

    @Override
    public Kind<R, Boolean> hasSku(Kind<R, Line> line, Sku sku) {
        return texts.textEq(fields.Line_sku(line), texts.textLit(sku.code()));
    }

    @Override
    public Kind<R, BigDecimal> eur(BigDecimal amount) {
        return decimals.decimalLit(amount);
    }

    @Override
    public Kind<R, BigDecimal> plus(Kind<R, BigDecimal> a, Kind<R, BigDecimal> b) {
        return decimals.decimalAdd(a, b);
    }

    @Override
    public Kind<R, BigDecimal> minus(Kind<R, BigDecimal> a, Kind<R, BigDecimal> b) {
        return decimals.decimalSub(a, b);
    }

    @Override
    public Kind<R, BigDecimal> percent(BigDecimal rate, Kind<R, BigDecimal> whole) {
        return decimals.decimalMul(whole, decimals.decimalLit(rate.movePointLeft(2)));
    }

    @Override
    public Kind<R, BigDecimal> rounded(Kind<R, BigDecimal> a) {
        return decimals.decimalRoundTo(a, ExpSymForms.instance(target).lit(2));
    }

    @Override
    public Kind<R, Boolean> atLeast(Kind<R, BigDecimal> a, Kind<R, BigDecimal> b) {
        return decimals.decimalGeq(a, b);
    }

    @Override
    public Kind<R, String> text(String text) {
        return texts.textLit(text);
    }

    @Override
    public Kind<R, List<String>> list(List<Kind<R, String>> items) {
        return lists.listOf(items);
    }

    @Override
    public Kind<R, Boolean> is(Kind<R, String> a, Kind<R, String> b) {
        return texts.textEq(a, b);
    }

    @Override
    public Kind<R, Boolean> startsWith(Kind<R, String> text, Kind<R, String> start) {
        return texts.textStartsWith(text, start);
    }

    @Override
    public Kind<R, Boolean> among(Kind<R, String> text, Kind<R, List<String>> others) {
        return lists.listContains(text, others);
    }

    @Override
    public Kind<R, LocalDate> date(LocalDate date) {
        return dates.dateLit(date);
    }

    @Override
    public Kind<R, Boolean> before(Kind<R, LocalDate> a, Kind<R, LocalDate> b) {
        return dates.dateLt(a, b);
    }
}
