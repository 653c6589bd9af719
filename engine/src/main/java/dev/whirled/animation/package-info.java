/** Visualizations: a driver sends frames, and a factory turns each into a template. */
@NullMarked
package dev.whirled.animation;

import org.jspecify.annotations.NullMarked;
