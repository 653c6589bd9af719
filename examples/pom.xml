<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.whirled</groupId>
    <artifactId>whirled-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>whirled-examples</artifactId>
  <name>Whirled examples</name>
  <description>Small programs with screen tests.</description>

  <properties>
    <module.name>dev.whirled.examples</module.name>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.whirled</groupId>
      <artifactId>whirled-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.whirled</groupId>
      <artifactId>whirled-junit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-reader</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.googlecode.lanterna</groupId>
      <artifactId>lanterna</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.tamboui</groupId>
      <artifactId>tamboui-tui</artifactId>
      <version>0.2.0</version>
      <scope>test</scope>
    </dependency>
    <!-- Its bundle of JLine is older than the modules of JLine that are here already. -->
    <dependency>
      <groupId>dev.tamboui</groupId>
      <artifactId>tamboui-jline3-backend</artifactId>
      <version>0.2.0</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>org.jline</groupId>
          <artifactId>jline</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.pty4j</groupId>
      <artifactId>pty4j</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The JLine prompt must draw the same screens for a project that is on JLine 4. -->
          <execution>
            <id>jline-4</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>GardenShellTest</test>
              <reportNameSuffix>jline-4</reportNameSuffix>
              <classpathDependencyExcludes>
                <exclude>org.jline:*</exclude>
              </classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>org.jline</groupId>
                  <artifactId>jline-reader</artifactId>
                  <version>4.6.0</version>
                </dependency>
              </additionalClasspathDependencies>
              <systemPropertyVariables>
                <whirled.output>${project.build.directory}/whirled-jline-4</whirled.output>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
