package org.dodai.reinforcedwall;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.osgi.annotation.versioning.ProviderType;

/** What a {@link LoadModel} may know of a wall in one design situation. Angles are in degrees. */
@ProviderType
public interface ReinforcedZone {
    /** The families of reinforcement that load models tell apart. */
    enum Family {
        GEOSYNTHETIC,
        STEEL_STRIP,
        STEEL_GRID,
        ANCHOR_PLATE
    }

    /** A facing of blocks or panels, with its modulus in kPa and the height of one unjointed unit. */
    record StiffFacing(Expr modulus, Expr thickness, Expr unitHeight) {}

    /** One layer of reinforcement. */
    @ProviderType
    interface Layer {
        /** Returns the depth below the top of the face. */
        Expr depth();

        /** Returns the height of wall that the layer holds. These add up to the wall's height. */
        Expr tributaryHeight();

        /** Returns the stiffness in kN per metre of wall. Asking makes it an input that the case must give. */
        Expr stiffness();

        /** Returns the stress that stands for the tributary height, by the case's {@code layer_stress} rule. */
        Expr stress(UnaryOperator<Expr> atDepth);

        /** Starts the definition of a quantity that every layer has. The name {@code tension} is taken. */
        Quantity.Definition named(String name, String symbol, Unit unit);
    }

    Family family();

    /** Returns the layers from the top down. */
    List<Layer> layers();

    Expr height();

    Expr length();

    /** Returns the face's angle from the vertical. */
    Expr batter();

    Expr unitWeight();

    Expr frictionAngle();

    Expr cohesion();

    /** Returns the even pressure on top of the wall that stands for the backslope and the traffic. */
    Expr surcharge();

    /** Returns the depth from which coefficients that fall with depth stay constant. */
    Expr transitionDepth();

    /** Returns the moment of the retained soil's static thrust about a level at this depth. */
    Expr overturningMoment(Expr depth);

    /** Returns the facing, or nothing if it is wrapped. Asking makes its properties inputs that the case must give. */
    Optional<StiffFacing> stiffFacing();

    /** Starts the definition of a quantity, under a key that no other model of the run has. */
    Quantity.Definition named(String name, String symbol, Unit unit);
}
