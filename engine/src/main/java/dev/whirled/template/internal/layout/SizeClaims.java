package dev.whirled.template.internal.layout;

import dev.whirled.template.internal.Settings;

/**
 * What an element asks of its parent's room.
 *
 * @param across its width
 * @param down its height
 */
public record SizeClaims(Claim across, Claim down) {
    public static final SizeClaims NONE = new SizeClaims(Claim.NONE, Claim.NONE);

    public Claim along(boolean horizontal) {
        return horizontal ? across : down;
    }

    public SizeClaims withAcross(Claim claim) {
        return claim.equals(across) ? this : new SizeClaims(claim, down);
    }

    public SizeClaims withDown(Claim claim) {
        return claim.equals(down) ? this : new SizeClaims(across, claim);
    }

    public SizeClaims limitedTo(int width) {
        return withAcross(new Claim(
                across.weight(), across.percent(), Math.min(width, across.min()), Math.min(width, across.max())));
    }

    public void describe(Settings settings) {
        settings.add("width", across, Claim.NONE);
        settings.add("height", down, Claim.NONE);
    }
}
