<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="dodai-${project.version}">

  <feature name="dodai-core" version="${project.version}" description="The engine, reliability, formulas, reports and the command line">
    <feature>scr</feature>
    <bundle>mvn:org.dodai/dodai-api/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-engine/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-reliability/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-formula/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-report/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-cli/${project.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-math3/${commons-math.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-numbers-combinatorics/${commons-numbers.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-numbers-core/${commons-numbers.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-numbers-fraction/${commons-numbers.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-numbers-gamma/${commons-numbers.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-numbers-rootfinder/${commons-numbers.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-rng-client-api/${commons-rng.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-rng-core/${commons-rng.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-rng-sampling/${commons-rng.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-statistics-distribution/${commons-statistics.version}</bundle>
    <bundle dependency="true">mvn:org.snakeyaml/snakeyaml-engine/${snakeyaml.version}</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/${jackson.version}</bundle>
    <bundle dependency="true">mvn:com.samskivert/jmustache/${jmustache.version}</bundle>
    <bundle dependency="true">mvn:info.picocli/picocli/${picocli.version}</bundle>
  </feature>

  <feature name="dodai-calibration" version="${project.version}" description="Tables, bias statistics, partial factors and code calibration">
    <feature version="${project.version}">dodai-core</feature>
    <bundle>mvn:org.dodai/dodai-data/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-calibration/${project.version}</bundle>
  </feature>

  <feature name="dodai-walls" version="${project.version}" description="Concrete retaining walls">
    <feature version="${project.version}">dodai-core</feature>
    <bundle>mvn:org.dodai/dodai-data/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-soil/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-seismic/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-retaining-wall/${project.version}</bundle>
  </feature>

  <feature name="dodai-piles" version="${project.version}" description="Boring logs, piles and load tests">
    <feature version="${project.version}">dodai-core</feature>
    <bundle>mvn:org.dodai/dodai-data/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-soil/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-pile/${project.version}</bundle>
  </feature>

  <feature name="dodai-reinforced-walls" version="${project.version}" description="Reinforced-soil walls">
    <feature version="${project.version}">dodai-core</feature>
    <bundle>mvn:org.dodai/dodai-data/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-soil/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-seismic/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-reinforced-wall/${project.version}</bundle>
  </feature>

  <feature name="dodai-bridge" version="${project.version}" description="RC piers on piles, and their capacity design">
    <feature version="${project.version}">dodai-core</feature>
    <bundle>mvn:org.dodai/dodai-data/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-soil/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-seismic/${project.version}</bundle>
    <bundle>mvn:org.dodai/dodai-bridge/${project.version}</bundle>
  </feature>

  <feature name="dodai-web" version="${project.version}" description="The workbench and the HTTP API">
    <!-- Jetty waits to be configured: by dodai serve, or in Karaf by this. -->
    <config name="org.apache.felix.http">
      org.apache.felix.http.require.config = true
      org.apache.felix.http.host = 127.0.0.1
      org.osgi.service.http.port = 8080
    </config>
    <feature version="${project.version}">dodai-core</feature>
    <bundle>mvn:org.dodai/dodai-web/${project.version}</bundle>
    <bundle>mvn:org.apache.felix/org.apache.felix.http.jetty12/${felix-jetty.version}</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.http.servlet-api/${felix-servlet-api.version}</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.cm/${osgi-cm.version}</bundle>
    <capability>org.dodai.command;name=serve</capability>
  </feature>

  <feature name="dodai-shell" version="${project.version}" description="dodai:run and its kin, for Karaf's console">
    <feature version="${project.version}">dodai-core</feature>
    <bundle>mvn:org.dodai/dodai-shell/${project.version}</bundle>
  </feature>

  <feature name="dodai-all" version="${project.version}" description="Everything">
    <feature version="${project.version}">dodai-calibration</feature>
    <feature version="${project.version}">dodai-walls</feature>
    <feature version="${project.version}">dodai-reinforced-walls</feature>
    <feature version="${project.version}">dodai-piles</feature>
    <feature version="${project.version}">dodai-bridge</feature>
    <feature version="${project.version}">dodai-web</feature>
  </feature>
</features>
