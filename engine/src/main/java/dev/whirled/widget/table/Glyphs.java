package dev.whirled.widget.table;

import dev.whirled.template.internal.Junctions;
import dev.whirled.template.internal.Stroke;
import org.jspecify.annotations.Nullable;

/** What a table's lines are drawn with. A null separator stands for the top or the bottom rule. */
sealed interface Glyphs {
    CharSequence horizontal(@Nullable Separator separator);

    CharSequence vertical(boolean edge);

    CharSequence junction(@Nullable Separator separator, boolean edge, Arms arms);

    /** The directions in which lines leave a junction. */
    record Arms(boolean up, boolean down, boolean left, boolean right) {}

    /** One glyph for each job, whatever the rule. */
    record Uniform(CharSequence across, CharSequence upright, CharSequence meeting) implements Glyphs {
        @Override
        public CharSequence horizontal(@Nullable Separator separator) {
            return across;
        }

        @Override
        public CharSequence vertical(boolean edge) {
            return upright;
        }

        @Override
        public CharSequence junction(@Nullable Separator separator, boolean edge, Arms arms) {
            return meeting;
        }
    }

    /** Box-drawing glyphs: one stroke around the table, and thin lines between its columns. */
    record Drawn(Stroke frame) implements Glyphs {
        @Override
        public CharSequence horizontal(@Nullable Separator separator) {
            return String.valueOf(separator == null ? frame.horizontal() : separator.glyph);
        }

        @Override
        public CharSequence vertical(boolean edge) {
            return String.valueOf(upright(edge).vertical());
        }

        @Override
        public CharSequence junction(@Nullable Separator separator, boolean edge, Arms arms) {
            Stroke across = separator == null ? frame : separator.stroke;
            return String.valueOf(Junctions.of(across, upright(edge), arms.up, arms.down, arms.left, arms.right));
        }

        private Stroke upright(boolean edge) {
            return edge ? frame : Stroke.LIGHT;
        }
    }
}
