package org.dodai.bridge.internal.capacity;

import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.bridge.internal.model.Bridge;
import org.dodai.bridge.internal.model.PileGroup;
import org.dodai.bridge.internal.model.Site;
import org.dodai.bridge.internal.pier.Pier;
import org.dodai.bridge.internal.pier.PierTerms;
import org.dodai.bridge.internal.section.Circle;
import org.dodai.bridge.internal.section.Hoops;
import org.dodai.bridge.internal.section.Materials;
import org.dodai.bridge.internal.section.Section;

/** One bridge of the set, before it is sized. */
record Project(String ground, Site site, double height, Practice practice) {
    /** Enough bars for their number not to matter. */
    private static final int BARS = 36;

    /** Only the hoops' area over their spacing matters. */
    private static final double HOOP_SPACING = 0.15;

    Text name() {
        return Text.plain(ground + " (" + Numbers.brief(height, 6) + " m)");
    }

    double pileLength() {
        return site.bedrockDepth() + practice.piles().embedment();
    }

    int cells() {
        return PileGroup.cellsFor(pileLength(), practice.piles().cell());
    }

    Pier pier(Sizes.Member member) {
        Section section =
                section(member, practice.piers().cover(), practice.piers().materials());
        return new Pier(
                section,
                height,
                practice.superstructureWeight(),
                PierTerms.UNIT_WEIGHT * section.layout().area() * height);
    }

    Bridge bridge(Sizes sizes) {
        Practice.Piles piles = practice.piles();
        PileGroup group = new PileGroup(
                section(sizes.pile(), piles.cover(), piles.materials()),
                pileLength(),
                piles.rows(),
                sizes.perRow(),
                piles.spacing(),
                piles.spacing(),
                cells());
        return Bridge.of(pier(sizes.pier()), practice.footing(), group, site, practice.motion())
                .withSprings(practice.springs());
    }

    private static Section section(Sizes.Member member, double cover, Materials materials) {
        Circle circle = new Circle(member.diameter(), BARS, cover);
        double core = 2 * circle.barReach();
        Hoops hoops = new Hoops(member.hoops() * HOOP_SPACING * core / 4, HOOP_SPACING, core, 2);
        return new Section(circle, member.steel() * circle.area(), hoops, materials);
    }
}
