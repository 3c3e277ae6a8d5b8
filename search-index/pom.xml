<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.qastream</groupId>
    <artifactId>qastream</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>search-index</artifactId>
  <description>The index mapping, its documents, the query language and the searcher.</description>

  <properties>
    <layer.allowed>dev.qastream:schemas,dev.qastream:service-support</layer.allowed>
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
      <groupId>org.opensearch.client</groupId>
      <artifactId>opensearch-java</artifactId>
      <version>3.9.0</version>
      <exclusions>
        <!-- Jackson maps our JSON, so the client's JSON-B mapper is never loaded. -->
        <exclusion>
          <groupId>org.eclipse</groupId>
          <artifactId>yasson</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.dynatrace.hash4j</groupId>
      <artifactId>hash4j</artifactId>
    </dependency>
    <!-- The stemmer and accent folding. The version is the one that embedded OpenSearch runs on. -->
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-analysis-common</artifactId>
      <version>9.12.3</version>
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
    </dependency>
  </dependencies>
</project>
