package dev.whirled.golden.conformance;

import com.fasterxml.jackson.databind.JsonNode;

/** Runs the reference cases of one file through the public API. */
interface Cases {
    /** Throws unless the product gives the case's expected answer. */
    void check(JsonNode testCase) throws Exception;
}
