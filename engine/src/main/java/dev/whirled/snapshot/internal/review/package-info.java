/** What the goals and commands do with results: list, show, review and approve them. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.review;

import org.jspecify.annotations.NullMarked;
