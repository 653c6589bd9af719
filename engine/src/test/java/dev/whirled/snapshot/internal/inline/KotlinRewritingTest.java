package dev.whirled.snapshot.internal.inline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.snapshot.internal.format.Content;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KotlinRewritingTest {
    /** Stands for three quotes in these samples. */
    private static String raw(String text) {
        return text.replace("'''", "\"\"\"");
    }

    private static SourceFile source(String text) {
        return new SourceFile(raw(text), StandardCharsets.UTF_8, new KotlinSyntax());
    }

    private static List<String> values(SourceFile source) {
        return source.calls().stream()
                .map(call ->
                        call.literal() == null ? "no literal" : call.literal().text())
                .toList();
    }

    @Test
    void lookAlikesAreNoCalls() {
        assertEquals(List.of("real"), values(source("""
                /* outer /* inner */ s.inline("a") */
                inline fun `it's "quoted`() {
                    val a = '"'; val b = '\\''; val c = "${f("inline(\\"b\\")", "}")} inline("
                    val d = '''inline("c") \\'''
                    val e = '''"inline("d")"'''
                    val f = $$"${" // s.inline("e")
                    s.inline("real")
                }
                """)));
    }

    @Test
    void literalsAreReadAsTheCompilerDoes() {
        assertEquals(
                List.of("\n$é\"", "\\n $ 5$ $a \"", "$a", "$a ${b}", "x", "no literal", "no literal", "no literal"),
                values(source("""
                        s.inline("\\n\\$\\u00e9\\"")
                        s.inline('''\\n $ 5$ ${'$'}a ${'"'}''')
                        s.inline('''${"$"}a''')
                        s.inline($$'''$a ${b}''')
                        s.inline('''x'''.trimIndent(),)
                        s.inline('''|x|'''.trimMargin())
                        s.inline("$a")
                        s.inline('''${a}''')
                        """)));
    }

    @Test
    void aRawStringIsWrittenWithOnlyTheEscapesItNeeds() {
        SourceFile source = source("    s.inline(\"\".trimIndent()).verify(a)\n");
        assertEquals(
                raw("""
                            s.inline('''
                                |$ 5$ ${'$'}HOME ${'$'}{a} \\n ""${'"'}|
                                '''.trimIndent()).verify(a)
                        """),
                new String(
                        source.with(source.calls().get(0), raw("|$ 5$ $HOME ${a} \\n '''|\n"))
                                .bytes(),
                        StandardCharsets.UTF_8));
    }

    @Property(seed = "1", tries = 500)
    void anyScreenIsReadBack(@ForAll long seed) {
        String value = InlineText.of(Content.of(Project.screen(JavaRewritingTest.awkward(new Random(seed)))));
        SourceFile before = source("s.inline(\"\"); s.inline(\"next\")");
        SourceFile after = before.with(before.calls().get(0), value);
        assertEquals(
                List.of("\n" + value, "next"),
                values(after).stream().map(String::stripIndent).toList());
        assertEquals(before.checksum(), after.checksum());
    }

    @Test
    void callsInTwoLambdasAreInNoKnownOrder() {
        SourceFile file = new SourceFile(
                "both({ s.inline(a); run { }; s.inline(b) }, { s.inline(c) })",
                StandardCharsets.UTF_8,
                new KotlinSyntax());
        assertTrue(file.keepsOrderOf(file.calls().subList(0, 2)));
        assertFalse(file.keepsOrderOf(file.calls().subList(1, 3)));
    }

    @Test
    void aSafeCallIsACheck() {
        SourceFile file =
                new SourceFile("s?.inline(\"\")?.verifyOutput(a)", StandardCharsets.UTF_8, new KotlinSyntax());
        assertTrue(file.calls().get(0).onSnapshot());
    }

    @Test
    void aFileIsFoundByItsPackageAndNotItsFolder(@TempDir Path module) throws Exception {
        Path folder = Files.createDirectories(module.resolve("src/jvmTest/kotlin/other"));
        Files.writeString(folder.resolve("A.kt"), "package com.acme.other\n");
        Path file = Files.writeString(
                folder.resolveSibling("A.kt"), "@file:JvmName(\"B\")\n// package x\npackage com.`acme`\nimport a.b\n");
        assertEquals(List.of(file), TestSources.find(module, "com.acme", "A.kt"));
    }
}
