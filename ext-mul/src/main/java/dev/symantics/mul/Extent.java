package dev.symantics.mul;

/**
 * What multiplying a term out would make, known before any of it is made. The counts are doubles, since they can pass
 * every integer type and only small ones need be exact.
 *
 * @param factors how many there would be in all the products together
 * @param hasWork whether some factor is not a value
 * @param copiesWork whether such a factor would stand in more than one product
 */
record Extent(double products, double factors, boolean hasWork, boolean copiesWork) {
    static final Extent VALUE = new Extent(1, 1, false, false);
    static final Extent WORK = new Extent(1, 1, true, false);

    Extent plus(Extent that) {
        return new Extent(
                products + that.products,
                factors + that.factors,
                hasWork || that.hasWork,
                copiesWork || that.copiesWork);
    }

    Extent times(Extent that) {
        return new Extent(
                products * that.products,
                factors * that.products + that.factors * products,
                hasWork || that.hasWork,
                copiesWorkTimes(that) || that.copiesWorkTimes(this));
    }

    /** The fewest forms that the result can have: the factors, and an operator between each two. */
    double forms() {
        return 2 * factors - 1;
    }

    private boolean copiesWorkTimes(Extent that) {
        return copiesWork || (hasWork && that.products > 1);
    }
}
