package dev.whirled.widget.table;

/** Turns a table's entries into lines as they come. */
sealed interface TableRenderer permits RuledRenderer, GitHubRenderer {
    void add(Entry entry);

    void finish();
}
