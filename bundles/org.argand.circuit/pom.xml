<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.argand</groupId>
    <artifactId>argand</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.argand.circuit</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- For users of the plain jar: Tycho cannot trace these from the target platform back to Maven. Keep the versions alike. -->
  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>
  </dependencies>
</project>
