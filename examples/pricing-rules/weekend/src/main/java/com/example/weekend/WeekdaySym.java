package com.example.weekend;

import com.example.shop.explain.Explain;
import com.example.shop.sql.Sql;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.form.Argument;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;

/**
 * One more form. The library's readers, engines and passes take it from its meaning, and the shop's two interpreters
 * from the instances here.
 */
@Syntax(instances = {WeekdaySym.InEnglish.class, WeekdaySym.InSql.class})
public interface WeekdaySym<R> {
    /** Whether a date falls on a day of the week, such as {@code "SUNDAY"}. */
    @Mixfix("$date.fallsOn($day)")
    Kind<R, Boolean> fallsOn(Kind<R, LocalDate> date, DayOfWeek day);

    /** What the form computes. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static boolean fallsOn(LocalDate date, DayOfWeek day) {
            return date.getDayOfWeek() == day;
        }
    }

    /** The form under {@link Explain}. */
    record InEnglish(Explain interpreter) implements WeekdaySym<Explain> {
        @Override
        public Kind<Explain, Boolean> fallsOn(Kind<Explain, LocalDate> date, DayOfWeek day) {
            List<Argument<Explain>> operands = List.of(new Argument.Single<>(date), new Argument.Literal<>(day));
            return interpreter.test(WeekdaySymForms.FALLS_ON, operands, "is a", "is not a");
        }
    }

    /** The form under {@link Sql}. */
    record InSql(Sql interpreter) implements WeekdaySym<Sql> {
        @Override
        public Kind<Sql, Boolean> fallsOn(Kind<Sql, LocalDate> date, DayOfWeek day) {
            return Sql.format(
                    "(ISO_DAY_OF_WEEK({0}) = {1})", List.of(date, Sql.parameter(Long.valueOf(day.getValue()))));
        }
    }
}
