package org.dodai.bridge.internal.capacity;

import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;
import org.dodai.bridge.internal.frame.Response;
import org.dodai.bridge.internal.model.BridgeModel;

/** The ways in which a bridge can fail in a time history. A run without a result has failed in all of them. */
enum Failure implements Choice {
    PIER,
    SHEAR,
    FOUNDATION,
    SYSTEM;

    /** Those that have a lognormal fragility curve. Shear has a {@link ShearRisk}. */
    static final List<Failure> FITTED = List.of(PIER, FOUNDATION, SYSTEM);

    static boolean hasResult(Response response) {
        return response.ending() == Response.Ending.FINISHED || response.ending() == Response.Ending.COLLAPSED;
    }

    boolean occurs(BridgeModel model, Response response) {
        return !hasResult(response)
                || switch (this) {
                    case PIER ->
                        response.ending() == Response.Ending.COLLAPSED
                                || !(response.deformation() < model.pier().ultimateDisplacement());
                    case SHEAR ->
                        !(response.pierShear() < model.pier().shearCapacity()
                                && model.pileShear(response).use() < 1);
                    case FOUNDATION -> response.foundationYielded();
                    case SYSTEM ->
                        Stream.of(PIER, SHEAR, FOUNDATION).anyMatch(member -> member.occurs(model, response));
                };
    }

    @Override
    public Text label() {
        return switch (this) {
            case PIER -> Text.of("Pier displacement", "橋脚の変位");
            case SHEAR -> Text.of("Shear", "せん断");
            case FOUNDATION -> Text.of("Foundation yield", "基礎の降伏");
            case SYSTEM -> Text.of("System", "システム");
        };
    }
}
