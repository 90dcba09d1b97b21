<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.dtn.eclipse.feature" label="DTN Editor" version="${project.version}" provider-name="DTN">
  <description>Model networks of timed processes and verify them, for every size, as you type.</description>
  <license>DTN is under the MIT License. Its text is in the plug-in's LICENSE file, and the licences of the libraries that it carries are in the plug-in's licenses folder.</license>
  <plugin id="org.dtn.eclipse" version="${project.version}" unpack="false"/>
</feature>
