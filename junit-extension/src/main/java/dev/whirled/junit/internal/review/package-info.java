/** What the Maven goals do with a run's results: show them, review them, approve them and prune. Not API. */
@NullMarked
package dev.whirled.junit.internal.review;

import org.jspecify.annotations.NullMarked;
