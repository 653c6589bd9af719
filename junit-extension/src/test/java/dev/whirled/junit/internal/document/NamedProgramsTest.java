package dev.whirled.junit.internal.document;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamedProgramsTest {
    private static boolean usesWc(String command) {
        NamedPrograms programs = new NamedPrograms();
        programs.add("wc", null);
        return programs.usedBy().test(command);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wc",
                "echo a|wc -l",
                "a && wc",
                "A='b c' B=1 wc",
                "<in wc",
                "echo $(wc)",
                "echo `wc`",
                "for f in *; do wc $f; done",
                "if wc; then :; fi",
                "'wc' a",
                "a\nwc",
                "! wc",
                "f() { wc; }",
                "wc<a"
            })
    void aNameWhereACommandStartsIsAUse(String command) {
        assertTrue(usesWc(command));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"brew install wc", "wcx", "wc-old", "cp target/wc ~/bin", "echo a > wc", "curl -O a/wc.jar"})
    void aNameElsewhereIsNone(String command) {
        assertFalse(usesWc(command));
    }
}
