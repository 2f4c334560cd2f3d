<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-argand-project">
    <comment>Argand project</comment>
    <sub-class-of type="application/zip"/>
    <icon name="@ID@"/>
    <glob pattern="*.argand"/>
  </mime-type>
</mime-info>
