<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.argand.registry.exporters">
    <exporter id="html" label="HTML report" extensions="html,htm" class="org.argand.report.internal.HtmlExporter"/>
    <exporter id="svg" label="SVG drawing" extensions="svg" class="org.argand.report.internal.PlotExporter$Svg"/>
    <exporter id="png" label="PNG picture" extensions="png" class="org.argand.report.internal.PlotExporter$Png"/>
    <exporter id="pdf" label="PDF figure" extensions="pdf" class="org.argand.report.internal.PlotExporter$Pdf"/>
    <exporter id="eln" label="Archive for a lab notebook" extensions="eln" class="org.argand.report.internal.ElnExporter"/>
  </extension>
</plugin>
