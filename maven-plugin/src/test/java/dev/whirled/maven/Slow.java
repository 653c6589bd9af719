package dev.whirled.maven;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Runs only with {@code -Dwhirled.slow=true}, as in CI. It marks the tests of unusual builds, and those that fetch other
 * compilers and frameworks. A plain {@code mvn verify} still runs each goal once on real Maven.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "whirled.slow", matches = "true")
@interface Slow {}
