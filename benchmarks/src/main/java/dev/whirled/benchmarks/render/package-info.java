/** Two scenes, drawn by Whirled and by its peers. */
@NullMarked
package dev.whirled.benchmarks.render;

import org.jspecify.annotations.NullMarked;
