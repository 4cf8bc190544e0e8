package example.policy;

import dev.symantics.Fields;

// snippet cel-facts
@Fields // writes the syntax FactsFields, for Facts and the records that it reaches
record Facts(User user, Order order) {}
// end snippet
