package dev.whirled.snapshot.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectedOutputTest {
    /** Lines are parted by slashes here. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a/b                        | a/b/            | 0 | a/b
            a/b                        | a/b/            | 2 | a/b/[exit 2]
            a/[exit 2]                 | a/              | 0 | a
            a                          | a               | 0 | a/[no line end]
            a/[no line end]            | a/              | 0 | a
            a                          | a//             | 0 | a/[empty line]
            a/[empty line]             | a/              | 0 | a
            took [..] ms               | took 12 ms/     | 0 | took [..] ms
            a[..]a                     | a/              | 0 | a
            a/.../z                    | a/z/            | 0 | a/.../z
            a/.../z                    | a/z/b/z/        | 0 | a/.../z
            ...                        | a               | 1 | .../[exit 1]
            a/.../z                    | A/b/c/Z/        | 0 | A/.../Z
            v[..]/.../z                | v1/b/c/z/new/   | 0 | v[..]/.../z/new
            took [..] ms for 3         | took 9 ms for 4/| 0 | took [..] ms for 4
            took [..] ms               | no such file/   | 0 | no such file
            3 files in [..]            | 4 files in 9 s/ | 0 | 4 files in [..]
            .../b/...                  | a/B/c/          | 0 | a/B/c
            a                          | $ rm/```/.../   | 0 | \\$ rm (escaped)/\\``` (escaped)/... (escaped)
            a                          | > b/> c/[..]/   | 0 | \\> b (escaped)/> c/\\[..] (escaped)
            ... (escaped)              | a/              | 0 | a
            """)
    void linesAreKeptAsFarAsTheyMatch(String written, String output, int exitCode, String updated) {
        assertThat(new ExpectedOutput(List.of(written.split("/", -1))).updatedTo(output.replace('/', '\n'), exitCode))
                .containsExactly(updated.split("/", -1));
    }
}
