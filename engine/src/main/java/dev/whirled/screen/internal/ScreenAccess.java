package dev.whirled.screen.internal;

import dev.whirled.screen.Cursor;
import dev.whirled.screen.Screen;
import java.lang.invoke.MethodHandles;
import java.util.Map;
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
        return screenOf(cells, cursor, Appearance.USUAL, null);
    }

    /** Makes a terminal's screen, which keeps what can be seen of the appearance. */
    public static Screen screenOf(
            Cells cells, @Nullable Cursor cursor, Appearance appearance, @Nullable EmulationDetails emulation) {
        return access().create(cells, cursor, appearance, emulation);
    }

    /** Returns a screen with other cells and another cursor, and the appearance and emulation details that it had. */
    public static Screen changed(Screen screen, Cells cells, @Nullable Cursor cursor) {
        return screenOf(cells, cursor, appearanceOf(screen), emulationOf(screen));
    }

    /**
     * Returns a screen as a person sees it, for drawing on a terminal or a page: its palette, default colours and
     * reverse video are worked into the cells.
     */
    public static Screen asShown(Screen screen) {
        Appearance look = appearanceOf(screen);
        return look.recolors()
                ? screenOf(
                        look.applyTo(cellsOf(screen)),
                        screen.cursor().orElse(null),
                        new Appearance(Map.of(), 0, 0, false, look.cursorShape(), look.cursorColor()),
                        emulationOf(screen))
                : screen;
    }

    public static Appearance appearanceOf(Screen screen) {
        return access().appearance(screen);
    }

    /** Returns null for a screen that no terminal drew. */
    public static @Nullable EmulationDetails emulationOf(Screen screen) {
        return access().emulation(screen);
    }

    /** Returns a screen's cells, for reading only. */
    public static Cells cellsOf(Screen screen) {
        return access().open(screen);
    }

    protected abstract Screen create(
            Cells cells, @Nullable Cursor cursor, Appearance appearance, @Nullable EmulationDetails emulation);

    protected abstract Appearance appearance(Screen screen);

    protected abstract @Nullable EmulationDetails emulation(Screen screen);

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
