<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.hypoloc</groupId>
    <artifactId>hypoloc</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>hypoloc-traveltime</artifactId>
  <description>Travel times: homogeneous, layered, LOCSAT tables, iasp91 and ak135</description>

  <dependencies>
    <dependency>
      <groupId>io.hypoloc</groupId>
      <artifactId>hypoloc-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>edu.sc.seis</groupId>
      <artifactId>TauP</artifactId>
      <version>2.6.1</version>
      <!-- Its own jar is enough for travel times. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.hypoloc</groupId>
      <artifactId>hypoloc-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
