package dev.whirled.benchmarks.render;

import java.io.IOException;
import java.io.OutputStream;

/** The renderers that are measured. */
public enum Library {
    WHIRLED,
    TAMBOUI,
    LANTERNA,
    JLINE;

    /** The other two are given places or finished lines, which would be most of the work in the later scenes. */
    boolean draws(Scene scene) {
        return this == WHIRLED || this == TAMBOUI || scene == Scene.GRID || scene == Scene.CHURN;
    }

    Renderer open(OutputStream out) throws IOException {
        return switch (this) {
            case WHIRLED -> new WhirledRenderer(out);
            case TAMBOUI -> new TamboRenderer(out);
            case LANTERNA -> new LanternaRenderer(out);
            case JLINE -> new JLineRenderer(out);
        };
    }
}
