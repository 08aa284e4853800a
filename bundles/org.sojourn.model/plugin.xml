<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:sojourn:core:1" class="org.sojourn.model.core.CorePackage" genModel="model/sojourn.genmodel"/>
    <package uri="urn:sojourn:net:1" class="org.sojourn.model.net.NetPackage" genModel="model/sojourn.genmodel"/>
  </extension>
</plugin>
