/** What a test run leaves in its output folder, which every runner writes and every tool reads. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.results;

import org.jspecify.annotations.NullMarked;
