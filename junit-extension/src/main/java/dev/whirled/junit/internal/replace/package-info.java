/** Replaces what changes between runs, in printed text and on screens. */
@NullMarked
package dev.whirled.junit.internal.replace;

import org.jspecify.annotations.NullMarked;
