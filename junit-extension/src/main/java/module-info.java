/**
 * Checks terminal screens against golden files.
 *
 * <p>JLine, pty4j and JUnit's launcher may be on the module path or on the class path. The launcher finds this
 * module's services through whirled-junit-launcher.
 */
module dev.whirled.junit {
    requires transitive dev.whirled;
    requires transitive org.junit.jupiter.api;
    requires java.management;
    requires static com.sun.jna;
    requires static org.jline.terminal;
    requires static org.jspecify;
    requires static org.junit.platform.launcher;
    requires static pty4j;

    exports dev.whirled.junit;

    opens dev.whirled.junit to
            org.junit.platform.commons;
}
