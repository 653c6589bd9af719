/** The measurements behind docs/performance.md. */
@NullMarked
package dev.whirled.benchmarks;

import org.jspecify.annotations.NullMarked;
