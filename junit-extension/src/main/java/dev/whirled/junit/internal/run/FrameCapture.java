package dev.whirled.junit.internal.run;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Visualization;
import dev.whirled.animation.internal.VirtualRun;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.Limits;
import dev.whirled.snapshot.internal.format.Shot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Runs a visualization in virtual time and keeps the screens of some of its frames. */
public final class FrameCapture {
    private FrameCapture() {}

    public static Content render(
            Visualization visualization,
            Predicate<? super Frame> chosen,
            int width,
            int height,
            UnaryOperator<Screen> masks) {
        int most = Limits.framesOf(width, height);
        List<Shot> shots = new ArrayList<>();
        VirtualRun.run(visualization, VirtualRun.Limits.ofTest(), step -> {
            if (!chosen.test(step.frame())) {
                return true;
            } else if (shots.size() == most) {
                throw new IllegalArgumentException(
                        "The driver passed the limit of " + most + " frames that one file holds at " + width + "x"
                                + height
                                + ". Make it end, or choose frames, as in snapshot.verify(visualization, frame -> frame.name().equals(\"done\")).");
            }
            return shots.add(Shot.of(step.name(), step.duration(), masks.apply(step.render(width, height))));
        });
        if (shots.isEmpty()) {
            throw new IllegalArgumentException("There is no frame to check: the driver sent none, or none was chosen.");
        }
        return new Content(shots, true);
    }
}
