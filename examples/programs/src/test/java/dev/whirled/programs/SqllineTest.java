package dev.whirled.programs;

import dev.whirled.junit.ScreenTest;
import dev.whirled.junit.Snapshot;
import dev.whirled.junit.VaryingText;
import java.io.File;

class SqllineTest {
    private static final String SCRIPT = """
            create table sown (plant varchar(10), price decimal(5, 2), since timestamp with time zone);
            insert into sown values ('pea', 1.5, timestamp '2026-03-01 09:30:00');
            select * from sown;
            select * from harvested;
            """;

    @ScreenTest
    void runsAPipedScript(Snapshot snapshot) {
        // The jar holds no driver, so it cannot run alone.
        String classPath = ReleasedJars.named("sqlline") + File.pathSeparator + ReleasedJars.named("h2");
        snapshot.replace(VaryingText.DURATION, "<duration>").replace(VaryingText.TIMESTAMP, "<time>");
        snapshot.verify(snapshot.command(
                        "java",
                        "-cp",
                        classPath,
                        "sqlline.SqlLine",
                        "-u",
                        "jdbc:h2:mem:",
                        "-n",
                        "sa",
                        "-p",
                        "",
                        "--maxWidth=80")
                .input(SCRIPT));
    }
}
