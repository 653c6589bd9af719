/**
 * Styled text, screens, a terminal emulator, templates, widgets and animation.
 *
 * <p>JLine, picocli and Jackson may be on the module path under any name, or on the class path.
 */
module dev.whirled {
    // It is automatic, so whoever reads it reads all such modules, as the users of our automatic module did.
    requires transitive io.github.javadiffutils;
    requires transitive java.logging;
    requires static com.fasterxml.jackson.core;
    requires static info.picocli;
    requires static java.compiler;
    requires static java.desktop;
    requires static org.apache.fontbox;
    requires static org.apache.pdfbox.io;
    // The jar has its own copy, under another package name.
    requires static org.commonmark;
    requires static jdk.jdi;
    requires static org.jline.nativ;
    requires static org.jline.terminal;
    requires static org.jline.terminal.jni;
    requires static org.jspecify;

    exports dev.whirled.animation;
    exports dev.whirled.diagram;
    exports dev.whirled.emulator;
    exports dev.whirled.export;
    exports dev.whirled.font;
    exports dev.whirled.player;
    exports dev.whirled.screen;
    exports dev.whirled.template;
    exports dev.whirled.text;
    exports dev.whirled.widget;
    exports dev.whirled.widget.table;
    exports dev.whirled.animation.internal to
            dev.whirled.junit;
    exports dev.whirled.emulator.internal to
            dev.whirled.junit;
    exports dev.whirled.platform.internal to
            dev.whirled.junit;
    exports dev.whirled.player.internal to
            dev.whirled.junit;
    exports dev.whirled.screen.internal to
            dev.whirled.junit;
    exports dev.whirled.snapshot.internal.align to
            dev.whirled.junit;
    exports dev.whirled.snapshot.internal.approval to
            dev.whirled.junit;
    exports dev.whirled.snapshot.internal.compare to
            dev.whirled.junit;
    exports dev.whirled.snapshot.internal.diff to
            dev.whirled.junit;
    exports dev.whirled.snapshot.internal.document to
            dev.whirled.junit;
    exports dev.whirled.snapshot.internal.format to
            dev.whirled.junit;
    exports dev.whirled.snapshot.internal.group to
            dev.whirled.junit;
    exports dev.whirled.snapshot.internal.inline to
            dev.whirled.junit;
    exports dev.whirled.snapshot.internal.report to
            dev.whirled.junit;
    exports dev.whirled.snapshot.internal.results to
            dev.whirled.junit;
    exports dev.whirled.snapshot.internal.store to
            dev.whirled.junit;
    exports dev.whirled.text.internal.style to
            dev.whirled.junit;
    exports dev.whirled.text.internal to
            dev.whirled.junit;
}
