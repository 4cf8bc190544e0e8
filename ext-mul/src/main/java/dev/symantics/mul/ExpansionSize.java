package dev.symantics.mul;

/**
 * How large a term would be once multiplied out, computed without doing it. {@code (a + b) * (c + d + e)} gives 6
 * products, with 12 factors in all. The counts are doubles, because they can overflow a {@code long} and only small
 * ones need to be exact.
 *
 * <p>A factor is <em>work</em> if it is not a literal or a variable. It may then fail, loop or have an effect, so it
 * must not be copied.
 *
 * @param products how many products there would be
 * @param factors how many factors there would be, in all the products together
 * @param hasWork whether some factor is work
 * @param copiesWork whether such a factor would stand in more than one product
 */
record ExpansionSize(double products, double factors, boolean hasWork, boolean copiesWork) {
    static final ExpansionSize VALUE = new ExpansionSize(1, 1, false, false);
    static final ExpansionSize WORK = new ExpansionSize(1, 1, true, false);

    ExpansionSize plus(ExpansionSize that) {
        return new ExpansionSize(
                products + that.products,
                factors + that.factors,
                hasWork || that.hasWork,
                copiesWork || that.copiesWork);
    }

    ExpansionSize times(ExpansionSize that) {
        return new ExpansionSize(
                products * that.products,
                factors * that.products + that.factors * products,
                hasWork || that.hasWork,
                copiesWorkTimes(that) || that.copiesWorkTimes(this));
    }

    /** The fewest forms that the result can have: the factors, and an operator between each two. */
    double forms() {
        return 2 * factors - 1;
    }

    private boolean copiesWorkTimes(ExpansionSize that) {
        return copiesWork || (hasWork && that.products > 1);
    }
}
