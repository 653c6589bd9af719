package dev.whirled.screen.internal;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets Whirled's other packages pass between {@link Screen} and its packed cells without either copy or public API. */
public abstract class ScreenAccess {
    private static volatile @Nullable ScreenAccess installed;

    protected ScreenAccess() {}

    /** Called by {@link Screen} as it loads. */
    public static void install(ScreenAccess access) {
        installed = access;
    }

    /** Makes a screen of cells that the caller will not change again. */
    public static Screen screenOf(Cells cells, @Nullable Cursor cursor) {
        return access().create(cells, cursor);
    }

    /** Returns a screen's cells, for reading only. */
    public static Cells cellsOf(Screen screen) {
        return access().open(screen);
    }

    protected abstract Screen create(Cells cells, @Nullable Cursor cursor);

    protected abstract Cells open(Screen screen);

    private static ScreenAccess access() {
        if (installed == null) {
            try {
                MethodHandles.lookup().ensureInitialized(Screen.class);
            } catch (IllegalAccessException e) {
                throw new LinkageError("Screen is public", e);
            }
        }
        return Objects.requireNonNull(installed);
    }
}
