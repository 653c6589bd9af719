package dev.whirled.examples;

import static dev.whirled.template.Elements.box;
import static dev.whirled.template.Elements.text;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.template.Template;
import dev.whirled.text.Color;

class GreetingTest {
    @ScreenTest(width = 16, height = 3) // 80x24 by default
    void greets(Snapshot snapshot) {
        snapshot.verify(
                Template.of(box("Hello, ", text("peas").color(Color.GREEN)).border()));
    }
}
