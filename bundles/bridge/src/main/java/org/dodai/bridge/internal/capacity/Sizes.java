package org.dodai.bridge.internal.capacity;

/** What a design chooses. All of it is continuous, since whole bars or piles would make β a staircase in the factors. */
record Sizes(Member pier, Member pile, double perRow) {
    /**
     * A circular section.
     *
     * @param steel the main bars over the area
     * @param hoops their volume over the core's
     */
    record Member(double diameter, double steel, double hoops) {
        Member withSteel(double ratio) {
            return new Member(diameter, ratio, hoops);
        }

        Member withHoops(double ratio) {
            return new Member(diameter, steel, ratio);
        }
    }

    Sizes withPier(Member member) {
        return new Sizes(member, pile, perRow);
    }

    Sizes withPile(Member member) {
        return new Sizes(pier, member, perRow);
    }

    Sizes withPerRow(double piles) {
        return new Sizes(pier, pile, piles);
    }
}
