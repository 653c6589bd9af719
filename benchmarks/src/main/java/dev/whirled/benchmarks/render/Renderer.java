package dev.whirled.benchmarks.render;

import java.io.IOException;

/** One library's way to draw the scenes. A frame is built, laid out, painted, compared with the last and written. */
interface Renderer {
    void grid(int frame) throws IOException;

    void churn(int frame) throws IOException;

    default void draw(Scene scene, int frame) throws IOException {
        switch (scene) {
            case GRID -> grid(frame);
            case CHURN -> churn(frame);
            default -> throw new IllegalArgumentException(scene + " needs a library that lays text out");
        }
    }
}
