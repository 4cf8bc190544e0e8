/** Rules about the day of the week. */
@org.jspecify.annotations.NullMarked
module com.example.weekend {
    requires transitive com.example.shop;

    exports com.example.weekend;
}
