<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.hypoloc</groupId>
    <artifactId>hypoloc</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>hypoloc-pipeline</artifactId>
  <description>A run from settings to results; joins the formats and the locators</description>

  <dependencies>
    <dependency>
      <groupId>io.hypoloc</groupId>
      <artifactId>hypoloc-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.hypoloc</groupId>
      <artifactId>hypoloc-hypo71</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.hypoloc</groupId>
      <artifactId>hypoloc-catalog</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.hypoloc</groupId>
      <artifactId>hypoloc-stdloc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.hypoloc</groupId>
      <artifactId>hypoloc-fixed-hypocenter</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.hypoloc</groupId>
      <artifactId>hypoloc-calibration</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.hypoloc</groupId>
      <artifactId>hypoloc-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.hypoloc</groupId>
      <artifactId>hypoloc-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
