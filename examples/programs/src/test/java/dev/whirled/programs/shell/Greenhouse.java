package dev.whirled.programs.shell;

import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.shell.standard.ShellComponent;
import org.springframework.shell.standard.ShellMethod;
import org.springframework.shell.standard.ShellOption;

/** A Spring Shell application with one command. It has a package to itself, which Spring scans. */
@SpringBootApplication(proxyBeanMethods = false)
@ShellComponent
public class Greenhouse {
    public static void main(String... arguments) {
        SpringApplication application = new SpringApplication(Greenhouse.class);
        application.setRegisterShutdownHook(false);
        application.setDefaultProperties(Map.of(
                "spring.main.banner-mode", "off",
                "logging.level.root", "off",
                "spring.shell.interactive.enabled", "true",
                "spring.shell.history.enabled", "false"));
        application.run(arguments).close();
    }

    @ShellMethod("Waters a bed.")
    public String water(@ShellOption("--bed") String bed) {
        return "Watered the " + bed;
    }
}
