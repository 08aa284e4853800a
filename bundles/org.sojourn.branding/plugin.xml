<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Sojourn" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Sojourn"/>
      <property
          name="aboutText"
          value="Sojourn analyses stochastic preemptive time Petri nets."/>
      <property name="windowImages" value="platform:/plugin/org.sojourn.ui/icons/model.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property
          name="applicationCSSResources"
          value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.sojourn.branding.ExamplesProject"/>
  </extension>
</plugin>
