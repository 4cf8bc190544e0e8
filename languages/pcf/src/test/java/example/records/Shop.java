package example.records;

import dev.symantics.Fields;
import dev.symantics.Formerly;
import dev.symantics.Language;
import dev.symantics.pcf.Pcf;
import org.jspecify.annotations.Nullable;

/** A host's records, and the language of rules over them. */
final class Shop {
    // snippet fields-records
    enum Tier {
        GOLD,
        BASIC
    }

    record User(
            @Formerly("years") int age, Tier tier, @Nullable String nick) {}

    @Fields
    record Facts(User user, int limit) {}
    // end snippet

    // snippet fields-language
    @Language
    interface Policy<R> extends Pcf<R>, Shop_FactsFields<R> {}
    // end snippet

    private Shop() {}
}
