<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.qastream</groupId>
    <artifactId>qastream</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>indexer-sink</artifactId>
  <description>Events to OpenSearch.</description>

  <properties>
    <layer.allowed>dev.qastream:schemas,dev.qastream:service-support,dev.qastream:search-index</layer.allowed>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.qastream</groupId>
      <artifactId>schemas</artifactId>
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
      <artifactId>embedded</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.qastream</groupId>
      <artifactId>embedded</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
