package dev.whirled.animation;

/**
 * The pace of a frameset. An {@code IN} starts slowly, an {@code OUT} ends slowly, an {@code IN_OUT} does both.
 *
 * <pre>{@code
 * producer.sendFrameset(Duration.ofSeconds(2), Easing.BEZIER_IN_OUT, frames);
 * }</pre>
 */
public enum Easing {
    /** An even pace. */
    LINEAR,
    /** Starts as t². */
    QUADRATIC_IN,
    /** {@link #QUADRATIC_IN} backwards. */
    QUADRATIC_OUT,
    /** {@link #QUADRATIC_IN}, then {@link #QUADRATIC_OUT}. */
    QUADRATIC_IN_OUT,
    /** Starts as the first half of a cubic Bézier curve, the gentlest of the three. */
    BEZIER_IN,
    /** {@link #BEZIER_IN} backwards. */
    BEZIER_OUT,
    /** {@link #BEZIER_IN}, then {@link #BEZIER_OUT}. */
    BEZIER_IN_OUT,
    /** Starts as the first half of t² / (t² + (1 - t)²), the slowest start of the three. */
    PARAMETRIC_IN,
    /** {@link #PARAMETRIC_IN} backwards. */
    PARAMETRIC_OUT,
    /** {@link #PARAMETRIC_IN}, then {@link #PARAMETRIC_OUT}. */
    PARAMETRIC_IN_OUT;

    private static final int HALVINGS = 53;

    /** Returns how much of the way is done, 0 to 1, when a share of the time, 0 to 1, has passed. */
    public double apply(double time) {
        if (!(time >= 0 && time <= 1)) {
            throw new IllegalArgumentException("An easing takes a time from 0 to 1, was " + time);
        }
        return switch (this) {
            case LINEAR, QUADRATIC_IN, BEZIER_IN, PARAMETRIC_IN -> in(time);
            case QUADRATIC_OUT, BEZIER_OUT, PARAMETRIC_OUT -> 1 - in(1 - time);
            case QUADRATIC_IN_OUT, BEZIER_IN_OUT, PARAMETRIC_IN_OUT ->
                time < 0.5 ? in(2 * time) / 2 : 1 - in(2 - 2 * time) / 2;
        };
    }

    /** Returns the time at which so much of the way is done. Every easing rises, so halving finds it. */
    double inverse(double progress) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (apply(middle) < progress) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double in(double t) {
        double u = t / 2;
        return switch (this) {
            case LINEAR -> t;
            case QUADRATIC_IN, QUADRATIC_OUT, QUADRATIC_IN_OUT -> t * t;
            case BEZIER_IN, BEZIER_OUT, BEZIER_IN_OUT -> 2 * u * u * (3 - 2 * u);
            case PARAMETRIC_IN, PARAMETRIC_OUT, PARAMETRIC_IN_OUT -> 2 * u * u / (2 * (u * u - u) + 1);
        };
    }
}
