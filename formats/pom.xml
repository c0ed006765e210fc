<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tipring</groupId>
    <artifactId>tipring</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>tipring-formats</artifactId>
  <description>Audio, capture, hex, picture and page files.</description>

  <dependencies>
    <dependency>
      <groupId>org.tipring</groupId>
      <artifactId>tipring-sms</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tipring</groupId>
      <artifactId>tipring-modem</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tipring</groupId>
      <artifactId>tipring-videotex</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>0.33.0</version>
    </dependency>
    <dependency>
      <groupId>org.jflac</groupId>
      <artifactId>jflac-codec</artifactId>
      <version>1.5.2</version>
    </dependency>
    <dependency>
      <groupId>javazoom</groupId>
      <artifactId>jlayer</artifactId>
      <version>1.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.jitsi</groupId>
      <artifactId>fmj</artifactId>
      <version>1.0.2-jitsi</version>
    </dependency>
    <dependency>
      <groupId>org.tipring</groupId>
      <artifactId>tipring-gateway</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tipring</groupId>
      <artifactId>tipring-telemetry</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
