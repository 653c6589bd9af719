package dev.whirled.widget.table;

/** Turns a table's entries into lines as they come. */
sealed interface Renderer permits RuledRenderer, GitHubRenderer {
    void add(Entry entry);

    void finish();
}
