package dev.whirled.snapshot.internal.store;

import org.jspecify.annotations.Nullable;

/** Reads the settings that are on or off. A value that is neither is an error, since a guess could delete a file. */
public final class Switches {
    public static final String UPDATE = "whirled.update";
    public static final String DRY_RUN = "whirled.dryRun";
    public static final String UPGRADE = "whirled.upgrade";

    private Switches() {}

    public static boolean isOn(String name, @Nullable String value) {
        if (value == null || value.strip().equalsIgnoreCase("false")) {
            return false;
        } else if (value.strip().equalsIgnoreCase("true")) {
            return true;
        }
        throw new IllegalArgumentException(name + " must be true or false, was \"" + value + "\"");
    }

    /** The same, where a bare switch is on. To {@code java}, a bare {@code -Dname} is an empty value. */
    public static boolean isOnOrBare(String name, @Nullable String value) {
        return "".equals(value) || isOn(name, value);
    }
}
