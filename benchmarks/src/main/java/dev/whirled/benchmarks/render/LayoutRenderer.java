package dev.whirled.benchmarks.render;

import java.io.IOException;
import java.util.function.IntFunction;

/** A library that also wraps text and lays out tables and panes, and so draws all scenes. */
abstract class LayoutRenderer implements Renderer {
    private final Texts texts = new Texts();

    abstract void log(IntFunction<String> lines);

    abstract void wrap(int frame);

    abstract void table(int frame);

    abstract void dashboard(int frame);

    @Override
    public final void draw(Scene scene, int frame) throws IOException {
        switch (scene) {
            case GRID -> grid(frame);
            case CHURN -> churn(frame);
            case LOG -> log(row -> Texts.logLine(frame, row));
            case WRAP -> wrap(frame);
            case TABLE -> table(frame);
            case DASHBOARD -> dashboard(frame);
            case FRESH -> log(row -> texts.freshLine());
        }
    }
}
