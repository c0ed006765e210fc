<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tipring</groupId>
    <artifactId>tipring</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>tipring-telemetry</artifactId>
  <description>PLQ 2000, which reads river and rain gauges, and BIIS 1200 radio signalling.</description>

  <dependencies>
    <dependency>
      <groupId>org.tipring</groupId>
      <artifactId>tipring-modem</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
