package dev.whirled.template.internal.layout;

/** How a node's size along one axis depends on the room that it was offered, from least to most. */
public enum Fit {
    /** It is the same in any room. */
    RIGID,
    /** A component or a percentage chose it, knowing the room. */
    CHOSEN,
    /** It had all that it wants, and could do with less. */
    ROOMY,
    /** It would take more. */
    SQUEEZED,
    /** It has left something out, and takes whatever its siblings do not need. */
    CUT;

    public boolean wantsMore() {
        return this == SQUEEZED || this == CUT;
    }

    public Fit or(Fit other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
