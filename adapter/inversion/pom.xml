<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.hypoloc</groupId>
    <artifactId>hypoloc</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>hypoloc-inversion</artifactId>
  <description>Station delays and the layered crust, from a catalogue</description>

  <dependencies>
    <dependency>
      <groupId>io.hypoloc</groupId>
      <artifactId>hypoloc-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.hypoloc</groupId>
      <artifactId>hypoloc-traveltime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.1</version>
    </dependency>
    <dependency>
      <groupId>io.hypoloc</groupId>
      <artifactId>hypoloc-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
