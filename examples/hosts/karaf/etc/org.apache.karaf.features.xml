<?xml version="1.0" encoding="UTF-8"?>
<featuresProcessing xmlns="http://karaf.apache.org/xmlns/features-processing/v1.0.0">
  <!-- Optional parts of the scr feature, which Karaf would otherwise want to download. -->
  <blacklistedBundles>
    <bundle>mvn:org.apache.karaf.scr/*</bundle>
    <bundle>mvn:org.apache.felix/org.apache.felix.inventory</bundle>
    <bundle>mvn:org.apache.felix/org.apache.felix.webconsole.plugins.ds</bundle>
  </blacklistedBundles>
</featuresProcessing>
