package dev.whirled.snapshot.internal.changes;

import static dev.whirled.snapshot.internal.changes.Repository.SCREENS;
import static dev.whirled.snapshot.internal.changes.Repository.frame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.format.FrameWriter;
import dev.whirled.snapshot.internal.format.Section;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class GoldenDiffTest {
    @TempDir
    Path folder;

    private Repository repo;

    @BeforeEach
    void create() throws IOException {
        repo = new Repository(Files.createDirectory(folder.resolve("repo")));
    }

    private static String outcome(int exit, String out) {
        return FrameWriter.text(Content.ofText(List.of(Section.exit(exit), Section.stream("stdout", out))));
    }

    @Test
    void surprisesComeFirstThenGroupsThenNewRemovedAndRenamedFiles() throws IOException {
        for (String name : List.of("a", "b", "c", "z")) {
            repo.screen("T/" + name, "Acme\n" + name);
        }
        repo.screen("T/gone", "bye")
                .screen("T/old", "stays")
                .screen("T/same", "same")
                .commit();
        // Committed, staged, modified and untracked files all count.
        repo.screen("T/a", "Zinc\na").commit().screen("T/b", "Zinc\nb").git("add", "-A");
        repo.screen("T/c", "Zinc\nc").screen("T/z", "Zinc\noops").screen("T/fresh", "hello");
        repo.delete("T/gone", "T/old").screen("U/other", "stays");
        String status = repo.git("status", "--porcelain");

        assertThat(repo.since("HEAD~1").lines().skip(4).collect(Collectors.joining("\n", "", "\n")))
                .isEqualTo("""
                changed: T/z.frame
                "Acme" became "Zinc", "z" became "oops"
                - 1 |Acme        |
                + 1 |Zinc        |
                     ^^^^
                - 2 |z           |
                + 2 |oops        |
                     ^^^^

                "Acme" became "Zinc" in 3 screens:
                  T/: a.frame, b.frame, c.frame
                For example T/a.frame:
                - 1 |Acme        |
                + 1 |Zinc        |
                     ^^^^
                  2 |a           |

                new: T/fresh.frame
                |hello       |
                |            |

                removed: T/gone.frame
                renamed: T/old.frame -> U/other.frame

                4 changed, 1 new, 1 removed, 1 renamed.
                """);
        assertEquals(status, repo.git("status", "--porcelain"));
    }

    @Test
    void whatTheOtherBranchGainedIsNotThisOnesDoing() throws IOException {
        repo.screen("mine", "one").screen("theirs", "one").commit().git("branch", "topic");
        repo.screen("theirs", "two").commit().git("checkout", "-q", "topic");
        repo.screen("mine", "two").commit();
        assertThat(repo.since("main"))
                .contains("where this branch left it", "changed: mine")
                .doesNotContain("theirs");

        repo.git("checkout", "-q", "--orphan", "unrelated");
        assertThat(repo.commit().since("main"))
                .contains("no history that joins it", "changed: mine", "changed: theirs");
    }

    @Test
    void outcomesAndTheStatesOfProgramsAreGroupedToo() throws IOException {
        String terminal = "whirled-frame 3 2x1\n|ok|\n\ncursor 1:1\nexit 0\nend\n";
        for (String name : List.of("a", "b", "c")) {
            repo.write(SCREENS + name + ".frame", outcome(0, "wc 1.0\n" + name + "\n"));
        }
        repo.write(SCREENS + "t.frame", terminal).screen("kind", "screen").commit();
        for (String name : List.of("a", "b", "c", "kind")) {
            repo.write(SCREENS + name + ".frame", outcome(name.equals("c") ? 2 : 0, "wc 1.1\n" + name + "\n"));
        }
        repo.write(SCREENS + "t.frame", terminal.replace("exit 0", "running"));

        assertThat(repo.since("HEAD"))
                .containsSubsequence(
                        "changed: c.frame\nexit code 0 became 2", "changed: kind.frame", "was a command's outcome")
                .containsOnlyOnce("expected exit 0, was running")
                .contains("\"1.0\" became \"1.1\" in stdout in 2 screens");
    }

    @Test
    void lineEndsBuildFoldersAndIgnoredFilesAreNoChange() throws IOException {
        repo.screen("a", "one")
                .screen("b", "one")
                .write(".gitignore", "ignored/\n")
                .commit();
        repo.write(SCREENS + "a.frame", frame("one").replace("\n", "\r\n"))
                .git("rm", "-q", "--cached", SCREENS + "b.frame");
        repo.write("target/whirled/actual/a.frame", frame("two")).write("target/test-classes/c.frame", frame("two"));
        repo.write("ignored/d.frame", frame("two")).write("notes.txt", "no golden file");

        assertThat(repo.since("HEAD")).endsWith("No golden file changed.\n");
    }

    @Test
    void aFileInANewerFormatWithTheSameScreenIsOnlyRewritten() throws IOException {
        repo.write(
                        SCREENS + "a.frame",
                        frame("one").replace("frame 2", "frame 1").replace("end\n", ""))
                .commit();

        assertThat(repo.screen("a", "one").since("HEAD")).contains("rewritten: a.frame", "0 changed");
    }

    @Test
    void aRenamedFileMayHaveChangedButAnotherOfItsNameIsNew() throws IOException {
        repo.screen("Old/home", "Acme\nhome").screen("Old/help", "this\nthat");
        repo.screen("Old/x", "twin").screen("Old/y", "twin").commit();
        repo.delete("Old/home", "Old/help", "Old/x", "Old/y");
        repo.screen("New/home", "Zinc\nhome").screen("New/help", "quite\nother");
        repo.screen("New/y", "twin").screen("New/z", "twin");

        assertThat(repo.since("HEAD"))
                .containsSubsequence(
                        "changed: New/home.frame",
                        "new: New/help.frame",
                        "removed: Old/help.frame",
                        "renamed: Old/home.frame -> New/home.frame\n  also changed",
                        "renamed: Old/y.frame -> New/y.frame",
                        "renamed: Old/x.frame -> New/z.frame");
    }

    @Test
    void anUnreadableFileIsToldAndHidesNoOther() throws IOException {
        repo.screen("merged", "one")
                .screen("other", "one")
                .write(SCREENS + "mended.frame", "junk")
                .commit();
        repo.write(SCREENS + "merged.frame", "<<<<<<< HEAD\n")
                .screen("other", "two")
                .screen("mended", "well");
        repo.write(SCREENS + "later.frame", "whirled-frame 9 1x1\n");

        assertThat(repo.since("HEAD"))
                .containsSubsequence(
                        "newer format version 9",
                        "Cannot read the old mended.frame:1",
                        "|well",
                        "merge-conflict marker",
                        "changed: other.frame",
                        "3 unreadable");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void oddNamesStayOnTheirLineAndALinkIsNotFollowed() throws IOException {
        repo.screen("a \"b\"\n\033[31m*", "one").commit().screen("a \"b\"\n\033[31m*", "two");
        Files.createSymbolicLink(
                repo.root.resolve(SCREENS + "link.frame"), Files.writeString(folder.resolve("outside"), "private"));

        assertThat(repo.since("HEAD"))
                .contains("changed: a \"b\"\\u000a\\u001b[31m*.frame", "problem: link.frame")
                .doesNotContain("\"private");
    }

    @Test
    void pathsAndTheWorkingDirectoryNarrowIt() throws IOException {
        repo.screen("A/a", "one")
                .screen("B/b", "two")
                .commit()
                .screen("A/a", "three")
                .delete("B/b");
        Files.delete(repo.root.resolve(SCREENS + "B"));
        Path below = repo.root.resolve(SCREENS + "A");

        assertThat(repo.since("HEAD", repo.root.resolve(SCREENS + "B")))
                .contains("removed: B/b", "Only a part")
                .doesNotContain("A/a");
        assertThat(Repository.print(
                        below,
                        diff -> diff.since("HEAD", List.of(new Folders(below, null, null)), List.of(), List.of())))
                .contains("changed: a.frame", "1 changed, 0 new, 0 removed");
        assertThatThrownBy(() -> repo.since("HEAD", repo.root.resolve("typo"))).hasMessageContaining("typo is not in");
    }

    @Test
    void whatGitCannotAnswerIsExplained() throws IOException {
        repo.screen("a", "one").commit().screen("a", "two").commit();
        for (String revision : List.of("nope", "--output=x", "^HEAD", "HEAD~1..HEAD", "HEAD:pom.xml")) {
            assertThatThrownBy(() -> repo.since(revision)).hasMessageStartingWith("Git knows no commit \"" + revision);
        }
        assertThatThrownBy(() -> repo.since("")).hasMessageContaining("The revision is empty");
        assertThatThrownBy(() -> new GitFiles("whirled-no-such-git", repo.root, "HEAD"))
                .hasMessageContaining("Put git on the PATH");
        assertThatThrownBy(() -> new GitFiles("git", repo.root.resolve(".git"), "HEAD"))
                .hasMessageContaining("no working tree");

        Files.writeString(repo.root.resolve(".git/shallow"), repo.git("rev-parse", "HEAD"));
        assertThatThrownBy(() -> repo.since("HEAD~1")).hasMessageContaining("fetch-depth: 0");
    }

    @Test
    void twoFoldersAreComparedByTheirFilesPaths() throws IOException {
        repo.write("old/T/a.frame", frame("one")).write("old/T/b.frame", frame("moved"));
        repo.write("new/T/a.frame", frame("two")).write("new/U/b.frame", frame("moved"));
        repo.write("new/pom.xml", "").write("new/target/whirled/actual/c.frame", frame("result"));
        Files.createDirectory(repo.root.resolve("empty"));

        assertThat(Repository.print(repo.root, diff -> assertTrue(diff.folders(Path.of("old"), Path.of("new")))))
                .contains("changed: T/a.frame", "renamed: T/b.frame -> U/b.frame", "0 new");
        Repository.print(repo.root, diff -> {
            assertFalse(diff.folders(Path.of("old"), Path.of("old")));
            assertTrue(diff.folders(Path.of("empty"), Path.of("old")));
            assertThatThrownBy(() -> diff.folders(Path.of("old"), Path.of("typo")))
                    .hasMessageContaining("typo does not exist");
            assertThatThrownBy(() -> diff.folders(Path.of("empty"), Path.of("empty")))
                    .hasMessageContaining("has a .frame file");
        });
    }
}
