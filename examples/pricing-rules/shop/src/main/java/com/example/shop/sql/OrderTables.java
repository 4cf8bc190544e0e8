package com.example.shop.sql;

import com.example.shop.model.Line;
import com.example.shop.model.Order;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Orders in an embedded H2 database, which lives in memory until it is closed. */
public final class OrderTables implements AutoCloseable {
    private final Connection connection;

    public OrderTables(List<Order> orders) throws SQLException {
        connection = DriverManager.getConnection("jdbc:h2:mem:");
        update("""
                CREATE TABLE orders (id BIGINT PRIMARY KEY, customer VARCHAR NOT NULL, placed DATE NOT NULL,
                    total NUMERIC(18, 4) NOT NULL)""");
        update("""
                CREATE TABLE lines (order_id BIGINT NOT NULL REFERENCES orders, sku VARCHAR NOT NULL,
                    category VARCHAR NOT NULL, quantity BIGINT NOT NULL, price NUMERIC(18, 4) NOT NULL)""");
        for (Order order : orders) {
            update(
                    "INSERT INTO orders VALUES (?, ?, ?, ?)",
                    order.id(),
                    order.customer(),
                    order.placed(),
                    order.total());
            for (Line line : order.lines()) {
                update(
                        "INSERT INTO lines VALUES (?, ?, ?, ?, ?)",
                        order.id(),
                        line.sku(),
                        line.category().name(),
                        line.quantity(),
                        line.price());
            }
        }
    }

    /** The ids of the orders that meet a condition, in order. */
    public List<Long> select(Clause<Boolean> condition) throws SQLException {
        String query = "SELECT id FROM orders WHERE " + condition.text() + " ORDER BY id";
        try (PreparedStatement statement = prepare(query, condition.parameters());
                ResultSet rows = statement.executeQuery()) {
            List<Long> ids = new ArrayList<>();
            while (rows.next()) {
                ids.add(rows.getLong("id"));
            }
            return ids;
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private void update(String sql, Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(sql, List.of(parameters))) {
            statement.executeUpdate();
        }
    }

    private PreparedStatement prepare(String sql, List<Object> parameters) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < parameters.size(); i++) {
            statement.setObject(i + 1, parameters.get(i));
        }
        return statement;
    }
}
