<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.qastream</groupId>
    <artifactId>qastream</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>cli</artifactId>
  <description>The qastream command and its distribution.</description>

  <properties>
    <layer.allowed>dev.qastream:*</layer.allowed>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.qastream</groupId>
      <artifactId>schemas</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.qastream</groupId>
      <artifactId>dump-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.qastream</groupId>
      <artifactId>service-support</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.qastream</groupId>
      <artifactId>search-index</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.qastream</groupId>
      <artifactId>ingest-producer</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.qastream</groupId>
      <artifactId>stream-processor</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.qastream</groupId>
      <artifactId>indexer-sink</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.qastream</groupId>
      <artifactId>console</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.qastream</groupId>
      <artifactId>embedded</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
