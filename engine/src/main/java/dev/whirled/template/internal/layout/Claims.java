package dev.whirled.template.internal.layout;

import dev.whirled.template.internal.Settings;

/**
 * What an element asks of its parent's room.
 *
 * @param across its width
 * @param down its height
 */
public record Claims(Claim across, Claim down) {
    public static final Claims NONE = new Claims(Claim.NONE, Claim.NONE);

    public Claim along(boolean horizontal) {
        return horizontal ? across : down;
    }

    public Claims withAcross(Claim claim) {
        return claim.equals(across) ? this : new Claims(claim, down);
    }

    public Claims withDown(Claim claim) {
        return claim.equals(down) ? this : new Claims(across, claim);
    }

    public Claims limitedTo(int width) {
        return withAcross(new Claim(
                across.weight(), across.percent(), Math.min(width, across.min()), Math.min(width, across.max())));
    }

    public void describe(Settings settings) {
        settings.add("width", across, Claim.NONE);
        settings.add("height", down, Claim.NONE);
    }
}
