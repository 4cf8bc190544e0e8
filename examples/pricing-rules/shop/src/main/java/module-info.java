/** A shop's orders, and a language of rules about them. */
@org.jspecify.annotations.NullMarked
module com.example.shop {
    requires transitive dev.symantics.cel;
    requires transitive java.sql;

    exports com.example.shop.explain;
    exports com.example.shop.first;
    exports com.example.shop.language;
    exports com.example.shop.model;
    exports com.example.shop.sql;
}
