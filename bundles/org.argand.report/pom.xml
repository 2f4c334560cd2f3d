<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.argand</groupId>
    <artifactId>argand</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.argand.report</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- For users of the plain jar: Tycho cannot trace this from the target platform back to Maven. Keep the versions alike. -->
  <dependencies>
    <dependency><groupId>com.mpobjects.jasperreports.font</groupId><artifactId>jasperreports-fonts-liberation</artifactId><version>2.1.2</version></dependency>
  </dependencies>
</project>
