package dev.whirled.junit.internal.process;

import dev.whirled.junit.internal.replace.Replacement;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives a test's workspace and home fixed names in what its programs print. */
final class FolderNames {
    private static final String FOLDER = "(?:(workspace)|home\\d*)";

    /** After a fixed name: each separator, plain or doubled as in JSON, with a name that Windows allows. */
    private static final Pattern WINDOWS_REST =
            Pattern.compile("(<workspace>|<home>)(?=(\\\\\\\\?))((?:\\2[^\\\\/:*?\"<>|\\r\\n]*+)++)");

    private FolderNames() {}

    static List<Replacement> of(String root, char separator) {
        if (separator == '/') {
            return List.of(new Replacement(Pattern.compile(Pattern.quote(root + "/") + FOLDER), FolderNames::name));
        }
        String anySlash = "(?:/|\\\\\\\\?)";
        String path = Pattern.compile("\\\\")
                .splitAsStream(root)
                .map(Pattern::quote)
                .collect(Collectors.joining(anySlash, "(?i)", anySlash));
        return List.of(
                new Replacement(Pattern.compile(path + FOLDER), FolderNames::name),
                new Replacement(
                        WINDOWS_REST, rest -> rest.group(1) + rest.group(3).replace(rest.group(2), "/")));
    }

    private static String name(MatchResult folder) {
        return folder.group(1) == null ? "<home>" : "<workspace>";
    }
}
