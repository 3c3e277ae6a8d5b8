<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.qastream</groupId>
    <artifactId>qastream</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>system-tests</artifactId>
  <description>End-to-end, fault and browser tests, and the benchmark.</description>

  <properties>
    <layer.allowed>dev.qastream:*</layer.allowed>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.qastream</groupId>
      <artifactId>cli</artifactId>
    </dependency>
  </dependencies>
</project>
