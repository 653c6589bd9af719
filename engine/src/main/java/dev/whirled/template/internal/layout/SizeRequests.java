package dev.whirled.template.internal.layout;

import dev.whirled.template.internal.Settings;

/**
 * What an element asks of its parent's room.
 *
 * @param across its width
 * @param down its height
 */
public record SizeRequests(SizeRequest across, SizeRequest down) {
    public static final SizeRequests NONE = new SizeRequests(SizeRequest.NONE, SizeRequest.NONE);

    public SizeRequest along(boolean horizontal) {
        return horizontal ? across : down;
    }

    public SizeRequests withAcross(SizeRequest claim) {
        return claim.equals(across) ? this : new SizeRequests(claim, down);
    }

    public SizeRequests withDown(SizeRequest claim) {
        return claim.equals(down) ? this : new SizeRequests(across, claim);
    }

    public SizeRequests limitedTo(int width) {
        return withAcross(new SizeRequest(
                across.weight(), across.percent(), Math.min(width, across.min()), Math.min(width, across.max())));
    }

    public void describe(Settings settings) {
        settings.add("width", across, SizeRequest.NONE);
        settings.add("height", down, SizeRequest.NONE);
    }
}
