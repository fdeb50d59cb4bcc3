package org.dodai.retainingwall.internal;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Input;

/** The plane on which the earth pressure is worked out. */
enum ThrustFace implements Choice {
    AUTO("the back if it is one plane, else virtual", "背面が一平面なら壁背面、それ以外は仮想背面"),
    BACK("the back of the wall", "壁背面"),
    /** The vertical through the heel. The soil in front of it is part of the wall. */
    VIRTUAL("the vertical through the heel", "かかとを通る鉛直な仮想背面");

    static final Input<ThrustFace> INPUT = Input.choice("thrust_face", ThrustFace.class)
            .label("Plane that takes the earth pressure", "土圧の作用面")
            .byDefault("auto");

    private final String english;
    private final String japanese;

    ThrustFace(String english, String japanese) {
        this.english = english;
        this.japanese = japanese;
    }

    @Override
    public Text label() {
        return new Text(english, japanese);
    }
}
