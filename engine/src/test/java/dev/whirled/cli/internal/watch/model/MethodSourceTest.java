package dev.whirled.cli.internal.watch.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodSourceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a[j] > a[j + 1]           | j   | a    | 0 | [0, 1]
            s.charAt(i-1)             | i   | s    | 0 | [-1]
            a[k++] = b[--i]           | i   | b    | 0 | [0]
            a[k++] = b[--i]           | i   | a    | 0 | []
            a[2 * i]                  | i   | a    | 0 | []
            grid[r][c]                | c   | grid | 1 | [0]
            grid[r][c]                | c   | grid | 0 | []
            rows.get(r).get(c)        | c   | rows | 1 | [0]
            swap(a, i, j)             | j   | a    | 0 | [0]
            fill(a, count)            | count | a  | 0 | []
            a[mid] < key              | lo  | a    | 0 | [0]
            given[k] = half[i]        | lo  | given | 0 | [0]
            given[k] = half[i]        | lo  | half | 0 | []
            """)
    void findsTheIndexesOfAnArray(String line, String variable, String array, int dimension, String offsets) {
        MethodSource method = new MethodSource("m", new SourceFile("M.java", List.of(line)), 1, 1, List.of("given"));

        assertEquals(offsets, method.offsets(variable, array, dimension).toString());
    }
}
