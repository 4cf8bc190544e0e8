package com.example.shop.sql;

import dev.symantics.Kind;
import java.util.List;

/**
 * A piece of SQL. No value of a rule is ever in its text, so none can be mistaken for SQL.
 *
 * @param parameters what to bind to the question marks, in order
 */
public record Clause<A>(String text, List<Object> parameters) implements Kind<Sql, A> {
    public Clause {
        parameters = List.copyOf(parameters);
    }
}
