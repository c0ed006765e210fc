<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own that uses three of Tipring's libraries. Run 'mvn install' in Tipring first. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>uses-tipring</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <tipring.version>0.1.0-SNAPSHOT</tipring.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tipring</groupId>
      <artifactId>tipring-callerid</artifactId>
      <version>${tipring.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tipring</groupId>
      <artifactId>tipring-sms</artifactId>
      <version>${tipring.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tipring</groupId>
      <artifactId>tipring-videotex</artifactId>
      <version>${tipring.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
    </plugins>
  </build>
</project>
