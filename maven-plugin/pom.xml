<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.whirled</groupId>
    <artifactId>whirled-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>whirled-maven-plugin</artifactId>
  <name>Whirled Maven plugin</name>
  <description>Runs, shows and approves screen tests, and plays visualizations.</description>

  <properties>
    <module.name>dev.whirled.maven</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.whirled</groupId>
      <artifactId>whirled-junit</artifactId>
    </dependency>
  </dependencies>
</project>
