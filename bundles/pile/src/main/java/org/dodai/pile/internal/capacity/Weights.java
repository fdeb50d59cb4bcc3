package org.dodai.pile.internal.capacity;

import java.util.Optional;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.jspecify.annotations.Nullable;

/** The effective weights of a pile and of the soil that it replaces. */
final class Weights {
    private static final double CONCRETE = 24.5;

    private final Site site;
    private final Optional<Quantity> given;
    private @Nullable Quantity solid;
    private @Nullable Quantity soil;

    Weights(Site site) {
        this.site = site;
        given = site.inputs()
                .find(PileKeys.WEIGHT)
                .map(perMetre -> Quantity.named("pile_weight", "W", Unit.KN)
                        .label("Effective weight of the pile", "杭の有効重量")
                        .is(perMetre.times(Pile.metres(site.pile().length()))));
    }

    /** Returns the weight that may be counted on: a guess would be unsafe for a hollow pile. */
    Optional<Quantity> helping() {
        return given;
    }

    /** Returns the weight that loads the pile. */
    Quantity loading() {
        if (given.isPresent()) {
            return given.get();
        }
        if (solid == null) {
            Pile pile = site.pile();
            Expr buoyancy =
                    site.ground().porePressure(pile.tip()).minus(site.ground().porePressure(pile.head()));
            solid = Quantity.named("pile_weight", "W", Unit.KN)
                    .label("Effective weight of the pile, as solid concrete", "杭の有効重量（中実のコンクリートとして）")
                    .is(pile.section()
                            .times(Expr.constant(CONCRETE, Unit.KN_PER_M3)
                                    .times(Pile.metres(pile.length()))
                                    .minus(buoyancy)));
        }
        return solid;
    }

    Quantity soil() {
        if (soil == null) {
            soil = Quantity.named("soil_weight", "W_s", Unit.KN)
                    .label("Effective weight of the soil replaced", "杭で置き換えられる土の有効重量")
                    .is(soilBelow(site.pile().shaftTop()));
        }
        return soil;
    }

    Expr soilBelow(double depth) {
        return site.pile()
                .section()
                .times(site.ground().effectiveWeight(depth, site.pile().tip()));
    }
}
