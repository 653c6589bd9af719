package dev.whirled.golden.widgets;

import static dev.whirled.template.Flow.T2B;
import static dev.whirled.template.Length.grow;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.template.Template;
import dev.whirled.template.TitleSlot;
import dev.whirled.text.Output;
import dev.whirled.widget.Columns;
import dev.whirled.widget.Panel;
import dev.whirled.widget.ProgressBar;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

class LiveScreensTest {
    @ScreenTest(width = 40, height = 6)
    void barsOnStandardErrorMakeWayForStandardOutput(Snapshot snapshot) {
        List<String> rows = List.of("north", "south");
        snapshot.verifyOutput(() -> {
            // doc:live-bars
            try (ProgressBar sowing = ProgressBar.of("Sowing  ", rows.size()).show();
                    ProgressBar watering =
                            ProgressBar.of("Watering", rows.size()).show()) {
                for (String row : rows) {
                    sowing.advance(1);
                    Output.stdout().println("Sowed the " + row + " row");
                    watering.advance(1);
                }
            }
            // doc:end
        });
    }

    @ScreenTest(width = 40, height = 3)
    @SuppressWarnings("try") // The pause is only there to be closed.
    void aQuestionUnderABar(Snapshot snapshot) {
        snapshot.verifyOutput(() -> {
            try (ProgressBar bar = ProgressBar.of("Sowing", 2).show()) {
                // doc:pause-bars
                try (Output.Pause pause = Output.stderr().pauseBars()) {
                    System.out.print("Sow the south row too? ");
                    readAnswer();
                }
                // doc:end
                bar.advance(2);
            }
        });
    }

    /** Prints what a terminal would echo. */
    private static void readAnswer() {
        System.out.println("yes");
    }

    @ScreenTest(width = 40, height = 2)
    void noTotal(Snapshot snapshot) {
        // doc:no-total
        ProgressBar scan = ProgressBar.withoutTotal("Counting");
        ProgressBar wait = ProgressBar.spinner("Waiting for rain");
        // doc:end
        AtomicInteger millis = new AtomicInteger();
        Stream.of(scan, wait)
                .forEach(bar ->
                        bar.clock(() -> Instant.ofEpochMilli(millis.get())).done(312));
        millis.set(4200);
        snapshot.verify(Template.of(scan, wait).flow(T2B));
    }

    @ScreenTest(width = 30, height = 4)
    void aPanelAroundAWidget(Snapshot snapshot) {
        List<String> peas = List.of("Alderman", "Avola", "Douce", "Feltham", "Meteor", "Onward");
        // doc:panel-around
        Panel panel = Panel.around(Columns.of(peas))
                .title(TitleSlot.TOP_LEFT, " Peas ")
                .width(grow());
        // doc:end
        snapshot.verify(Template.of(panel));
    }
}
